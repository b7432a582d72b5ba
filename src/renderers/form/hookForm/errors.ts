import { get, set, type FieldErrors } from "react-hook-form";
import { internalKey, joinName } from "../payload/keys.js";
import type { FieldState, HeldError } from "../tree/FieldState.js";

/** Errors by the name under which react-hook-form holds each. */
export type ErrorsByName = ReadonlyMap<string, HeldError>;

/** Where a field's own error is kept, clear of its children's. */
export function errorName({ name, isLeaf }: FieldState): string {
  if (name === "") return internalKey("form");
  return isLeaf ? name : joinName(name, "root");
}

const ownKeys = new Set(["type", "message", "types", "ref"]);

export function flattenErrors(errors: FieldErrors): Map<string, HeldError> {
  const flat = new Map<string, HeldError>();
  function visit(node: unknown, name: string): void {
    if (typeof node !== "object" || node === null) return;
    const entries = Object.entries(node);
    // Fields may be named "type" or "message" too, but then their values are objects.
    const isError = entries.some(
      ([key, value]) => (key === "type" || key === "message") && typeof value !== "object",
    );
    const isOwn = ([key, value]: [string, unknown]): boolean =>
      isError &&
      ownKeys.has(key) &&
      (key === "types" || key === "ref" || typeof value !== "object");
    if (isError) flat.set(name, Object.fromEntries(entries.filter(isOwn)));
    for (const entry of entries) if (!isOwn(entry)) visit(entry[1], joinName(name, entry[0]));
  }
  visit(errors, "");
  return flat;
}

export function nestErrors(errors: ErrorsByName): FieldErrors {
  const nested: FieldErrors = {};
  for (const [name, error] of errors)
    set(nested, name, Object.assign(get(nested, name) ?? {}, error));
  return nested;
}
