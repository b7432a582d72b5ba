/** True for an object made as `{}` or by `JSON.parse`, in any realm; false for a Date or a File. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return true;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** `Array.isArray`, without the `any` that it narrows to. */
export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

function hasOwn(holder: unknown, key: string | number): holder is Record<string | number, unknown> {
  return typeof holder === "object" && holder !== null && Object.hasOwn(holder, key);
}

/** Reads an own property only, so that `constructor` and `__proto__` are keys like any other. */
export function getOwn(holder: unknown, key: string | number): unknown {
  return hasOwn(holder, key) ? holder[key] : undefined;
}

/** Writes an own property, even one named `__proto__`. */
export function setOwn(holder: Record<string, unknown>, key: string, value: unknown): void {
  if (key === "__proto__") {
    const open = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(holder, key, { value, ...open });
  } else {
    holder[key] = value;
  }
}

/** Each key that any of the objects has, in order of first appearance. */
export function keysOf(...objects: readonly object[]): string[] {
  return [...new Set(objects.flatMap((object) => Object.keys(object)))];
}
