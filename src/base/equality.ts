import { getOwn, isList, isPlainObject, keysOf } from "./objects.js";

/** Equality by content. Key order is ignored, and a key holding `undefined` counts as absent. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object") return false;
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (isList(a) && isList(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  return (
    Object.keys(a).every((key) => isEqual(a[key], getOwn(b, key))) &&
    Object.keys(b).every((key) => b[key] === undefined || Object.hasOwn(a, key))
  );
}

function fingerprint(blob: Blob): unknown[] {
  const file = blob instanceof File ? [blob.name, blob.lastModified] : [];
  return [blob.size, blob.type, ...file];
}

/** Equality by content, under which a file equals the copy of it that a store hands back. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (a instanceof Blob && b instanceof Blob) return isEqual(fingerprint(a), fingerprint(b));
  if (isList(a) && isList(b)) {
    return a.length === b.length && a.every((item, index) => isSameValue(item, b[index]));
  }
  if (isPlainObject(a) && isPlainObject(b)) {
    return keysOf(a, b).every((key) => isSameValue(getOwn(a, key), getOwn(b, key)));
  }
  return isEqual(a, b);
}

/** Whether two lists hold the very same items, in the same order. */
export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}
