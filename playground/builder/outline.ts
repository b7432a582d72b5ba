import { isObject, listOf, valueAt, type JsonObject, type Path } from "../sources/values.js";

export interface FieldEntry {
  field: JsonObject;
  name: string;
  /** The path of the `fields` list that it is in. */
  list: Path;
  index: number;
  path: Path;
  siblings: readonly unknown[];
  /** Its names from the top, which stay the same while it is moved. */
  id: string;
  /** Where its own fields are, if it can have any. */
  inside: Path | undefined;
  children: FieldEntry[];
}

export function namesIn(fields: readonly unknown[]): unknown[] {
  return fields.map((field) => valueAt(field, ["name"]));
}

export function outlineOf(config: unknown, list: Path = ["fields"], prefix = ""): FieldEntry[] {
  const siblings = listOf(valueAt(config, list));
  const names = namesIn(siblings);
  return siblings.flatMap((field, index) => {
    if (!isObject(field)) return [];
    const name = typeof field.name === "string" ? field.name : "";
    const path = [...list, index];
    const id = `${prefix}/${name}${names.indexOf(name) === index ? "" : `#${index}`}`;
    const inside = [
      [...path, "fields"],
      [...path, "of", "fields"],
    ].find((place) => Array.isArray(valueAt(config, place)));
    const children = inside ? outlineOf(config, inside, id) : [];
    return { field, name, list, index, path, siblings, id, inside, children };
  });
}

export function flatten(entries: readonly FieldEntry[]): FieldEntry[] {
  return entries.flatMap((entry) => [entry, ...flatten(entry.children)]);
}
