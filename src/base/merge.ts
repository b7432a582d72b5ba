import { isSameValue } from "./equality.js";
import { getOwn, isList, isPlainObject, keysOf, setOwn } from "./objects.js";
import type { Path } from "./path.js";

/** A place that two people changed to different values. `undefined` stands for a removal. */
export interface Clash {
  /** The keys that lead to it. */
  path: Path;
  /** This user's value. */
  mine: unknown;
  /** The value that the other user saved. */
  theirs: unknown;
}

export type Side = "mine" | "theirs";

type Fields = Record<string, unknown>;
type Choose = (clash: Clash) => Side;

interface Versions<Value = unknown> {
  base: Value;
  mine: Value;
  theirs: Value;
}

function at({ base, mine, theirs }: Versions, key: string | number): Versions {
  return { base: getOwn(base, key), mine: getOwn(mine, key), theirs: getOwn(theirs, key) };
}

function mergeObjects(versions: Versions<object>, path: Path, choose: Choose): Fields {
  const merged: Fields = {};
  for (const key of keysOf(versions.theirs, versions.mine)) {
    const value = mergeValues(at(versions, key), [...path, key], choose);
    if (value !== undefined) setOwn(merged, key, value);
  }
  return merged;
}

/** Whether ids show that nobody added, removed or moved an item. */
function hasSameItems(base: unknown[], other: unknown): boolean {
  if (!isList(other) || other.length !== base.length) return false;
  return base.every((item, index) => {
    const id = getOwn(item, "id");
    const isId = typeof id === "number" || (typeof id === "string" && id !== "");
    return isId && id === getOwn(other[index], "id");
  });
}

/** With no ids to go by, rows are paired by position, but only if no position was changed by both. */
function touchesOtherRows(base: unknown[], versions: Versions): boolean {
  const lists = [base, versions.mine, versions.theirs];
  const areAlike = lists.every(
    (list) => isList(list) && list.length === base.length && list.every(isPlainObject),
  );
  return (
    areAlike &&
    base.every((_, index) => {
      const row = at(versions, index);
      return isSameValue(row.base, row.mine) || isSameValue(row.base, row.theirs);
    })
  );
}

function canPairItems(base: unknown[], versions: Versions): boolean {
  const haveIds = hasSameItems(base, versions.mine) && hasSameItems(base, versions.theirs);
  return haveIds || touchesOtherRows(base, versions);
}

function mergeValues(versions: Versions, path: Path, choose: Choose): unknown {
  const { base, mine, theirs } = versions;
  if (isSameValue(base, mine) || isSameValue(mine, theirs)) return theirs;
  if (isSameValue(base, theirs)) return mine;
  if (isPlainObject(mine) && isPlainObject(theirs)) {
    return mergeObjects({ base: isPlainObject(base) ? base : {}, mine, theirs }, path, choose);
  }
  if (isList(base) && canPairItems(base, versions)) {
    return base.map((_, index) => mergeValues(at(versions, index), [...path, index], choose));
  }
  return versions[choose({ path, mine, theirs })];
}

/** Joins two people's changes to one record. `choose` is asked about each clash. */
export function mergeRecords(versions: Versions<Fields>, choose: Choose): Fields {
  return mergeObjects(versions, [], choose);
}

/** `mergeRecords` for values of any type, where `mine` wins every clash. */
export function mergeKeepingMine(versions: Versions): unknown {
  return mergeValues(versions, [], () => "mine");
}
