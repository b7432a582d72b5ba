import { cached } from "../base/cache.js";
import { isEqual } from "../base/equality.js";
import { isList, isPlainObject } from "../base/objects.js";

const hasContent = (value: unknown): boolean =>
  isList(value) || isPlainObject(value) || value instanceof Date;

/** A text that equal values share, and that others seldom do. */
function fingerprint(value: unknown): string {
  if (isList(value)) return `[${value.map(fingerprint).join()}]`;
  if (value instanceof Date) return String(value.getTime());
  if (isPlainObject(value)) {
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    const members = keys.toSorted().map((key) => `${key}:${fingerprint(value[key])}`);
    return `{${members.join()}}`;
  }
  if (typeof value === "string") return `"${value}"`;
  return typeof value === "number" || typeof value === "boolean" ? String(value) : "";
}

/** Finds a value's first place in a list as `isEqual` would, without going over the list. */
export class ValueIndex {
  private readonly values: readonly unknown[];
  private readonly byIdentity = new Map<unknown, number>();
  private readonly byFingerprint = new Map<string, number[]>();

  constructor(values: readonly unknown[]) {
    this.values = values;
    values.forEach((value, index) => {
      if (hasContent(value)) cached(this.byFingerprint, fingerprint(value), () => []).push(index);
      else if (!this.byIdentity.has(value)) this.byIdentity.set(value, index);
    });
  }

  /** -1 if the list has no equal value. */
  indexOf(value: unknown): number {
    if (!hasContent(value)) return this.byIdentity.get(value) ?? -1;
    if (this.byFingerprint.size === 0) return -1;
    const candidates = this.byFingerprint.get(fingerprint(value));
    return candidates?.find((index) => isEqual(this.values[index], value)) ?? -1;
  }
}

const indexes = new WeakMap<readonly unknown[], ValueIndex>();

/** A value's place in a schema's `enum`, or -1. The list is indexed when it is first asked. */
export function indexInEnum(values: readonly unknown[], value: unknown): number {
  const index = indexes.get(values) ?? new ValueIndex(values);
  indexes.set(values, index);
  return index.indexOf(value);
}
