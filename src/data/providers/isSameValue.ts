import { getOwn, isEqual, isList, isPlainObject } from "../../values/objects.js";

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

/** Each key that any of the objects has, in order of first appearance. */
export function keysOf(...objects: readonly object[]): string[] {
  return [...new Set(objects.flatMap((object) => Object.keys(object)))];
}
