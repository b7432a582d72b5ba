import { isSameValue } from "../../base/equality.js";
import { getOwn, isPlainObject, keysOf, setOwn } from "../../base/objects.js";
import type { DataRecord } from "./provider.js";

function withRemovalsStated(value: unknown, previous: unknown): unknown {
  if (value === undefined) return null;
  if (!isPlainObject(value) || !isPlainObject(previous)) return value;
  const entries = keysOf(value, previous).map((key) => [
    key,
    withRemovalsStated(getOwn(value, key), getOwn(previous, key)),
  ]);
  return Object.fromEntries(entries);
}

/**
 * The body of a PATCH: the keys that changed, with `null` for each removal. A changed object goes
 * whole, which is right both for servers that merge deeply and for those that replace it.
 */
export function toPatch(
  record: DataRecord,
  previous: DataRecord,
  versionField = "version",
): DataRecord {
  const patch: DataRecord = {};
  for (const key of keysOf(record, previous)) {
    const value = getOwn(record, key);
    const old = getOwn(previous, key);
    const isVersion = key === versionField && old !== undefined;
    if (isVersion || !isSameValue(value, old)) setOwn(patch, key, withRemovalsStated(value, old));
  }
  return patch;
}
