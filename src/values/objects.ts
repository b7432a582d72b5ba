/** True for an object made as `{}` or by `JSON.parse`, in any realm; false for a Date or a File. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** `Array.isArray`, without the `any` that it narrows to. */
export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

/** Reads an own property only, so that `constructor` and `__proto__` are keys like any other. */
export function getOwn(holder: unknown, key: string | number): unknown {
  if (typeof holder !== "object" || holder === null || !Object.hasOwn(holder, key)) {
    return undefined;
  }
  return Reflect.get(holder, key);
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
