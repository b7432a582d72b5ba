import type { View } from "formtable/admin";
import { queryToParams } from "formtable/data";

/** The address of a resource's list in one of its views. */
export function viewPath(resource: string, { name, query = {} }: View): string {
  const params = queryToParams(query);
  params.set("view", name);
  return `/${resource}?${params}`;
}
