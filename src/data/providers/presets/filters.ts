import type { Filter } from "../../query.js";
import type { Params } from "../http/client.js";
import { isPrimitive } from "../remote/dialect.js";

/** The values joined by commas, or undefined if the server couldn't part them again. */
export function commaList(values: readonly unknown[]): string | undefined {
  const isSafe = values.every((value) => isPrimitive(value) && /^[^,]+$/.test(String(value)));
  return isSafe ? values.join(",") : undefined;
}

/** `key=value`, for a filter that one value satisfies. */
export function equalityFilter(key: string, filter: Filter): Params | undefined {
  if (filter.op === "is") return [[key, String(filter.value)]];
  if (filter.op !== "anyOf" || filter.values.length !== 1) return undefined;
  const [value] = filter.values;
  return isPrimitive(value) && value !== "" ? [[key, String(value)]] : undefined;
}

/** `filter[key]=a,b`, as JSON:API recommends. */
export function bracketFilter(key: string, filter: Filter): Params | undefined {
  const list = filter.op === "anyOf" ? commaList(filter.values) : undefined;
  return list === undefined ? undefined : [[`filter[${key}]`, list]];
}
