import type * as z from "zod/mini";

/** Undefined when nothing is stored, when storage is off, or for a format that isn't known. */
export function readStored<Value>(key: string, format: z.ZodMiniType<Value>): Value | undefined {
  try {
    return format.safeParse(JSON.parse(localStorage.getItem(key) ?? "null")).data;
  } catch {
    return undefined;
  }
}

/** Tells whether the browser took the value. Undefined removes the key. */
export function writeStored(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
