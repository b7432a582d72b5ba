import { isObject, type JsonObject } from "../sources/values.js";

export interface FoundLists {
  lists: { name: string; rows: object[] }[];
  /** The keys of an envelope that hold no rows. */
  leftOut: string[];
}

/** What an API puts around its rows. */
const envelopeKey =
  /^(?:total\w*|count|\w*pages?|page\w+|pagination|limit|offset|skip|next\w*|prev(?:ious)?|has_?more|cursor|_?meta|_?links|status|success|ok|errors?|message|object|url|kind)$/i;

const isList = (value: unknown): value is object[] =>
  Array.isArray(value) && value.length > 0 && value.every(isObject);

/** Moves each list of objects to `lists`, and returns what remains of the object. */
function takeLists(holder: JsonObject, lists: FoundLists["lists"]): JsonObject {
  const rest = Object.entries(holder).flatMap(([name, member]) => {
    if (isList(member)) {
      lists.push({ name, rows: member });
      return [];
    }
    if (!isObject(member) || Object.keys(member).length === 0) return [[name, member]];
    const inner = takeLists(member, lists);
    return Object.keys(inner).length === 0 ? [] : [[name, inner]];
  });
  return Object.fromEntries(rest);
}

/** The keys that only say how a list is paged, or that hold an empty one. Undefined if others do. */
function envelopeKeys(rest: JsonObject): string[] | undefined {
  const keys = Object.entries(rest).map(([key, member]) => {
    if (envelopeKey.test(key) || (Array.isArray(member) && member.length === 0)) return [key];
    return isObject(member) ? envelopeKeys(member) : undefined;
  });
  return keys.every((some) => some !== undefined) ? keys.flat() : undefined;
}

/** Every list of records in a value. What stands around them is one more record, named `name`. */
export function findLists(value: unknown, name: string): FoundLists {
  if (Array.isArray(value)) return { lists: [{ name, rows: value }], leftOut: [] };
  if (!isObject(value)) throw new Error("It holds neither a schema nor a list of records.");
  const lists: FoundLists["lists"] = [];
  const rest = takeLists(value, lists);
  const leftOut = lists.length > 0 ? envelopeKeys(rest) : undefined;
  return leftOut ? { lists, leftOut } : { lists: [{ name, rows: [rest] }, ...lists], leftOut: [] };
}
