import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import { singular, squash } from "../openapi/names.js";
import type { DataRecord } from "./provider.js";

/** The key under which a record holds what is written as `key`: `tags` for `tag_ids`, `owner` for `ownerId`. */
export function readKeyFor(key: string, readKeys: readonly string[]): string | undefined {
  const noun = /^(.+?)(?:_ids?|Ids?|IDs?)$/.exec(key)?.[1];
  if (noun === undefined) return undefined;
  return readKeys.find((other) => squash(singular(other)) === squash(singular(noun)));
}

function toIds(held: unknown): unknown {
  if (isList(held)) return held.map(toIds);
  return isPlainObject(held) ? held.id : held;
}

/** The values of the keys that a write takes and a read gives as related records, by those records' ids. */
export function writtenFields(record: DataRecord, writtenKeys: readonly string[]): DataRecord {
  const entries = writtenKeys.flatMap((key) => {
    const source = Object.hasOwn(record, key) ? undefined : readKeyFor(key, Object.keys(record));
    if (source === undefined) return [];
    const held = getOwn(record, source);
    const isRelated =
      held === null || [held].flat().every((item) => getOwn(item, "id") !== undefined);
    return isRelated ? [[key, toIds(held)]] : [];
  });
  return Object.fromEntries(entries);
}
