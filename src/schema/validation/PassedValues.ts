import { cached } from "../../base/cache.js";

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/**
 * The values that earlier runs found valid, each under the schema or node that it was checked by.
 * Objects are known by identity, so this suits only values that are replaced and never changed.
 */
export class PassedValues {
  private readonly objects = new Map<object, WeakSet<object>>();
  /** Only the latest, so that typing leaves nothing behind. */
  private readonly scalars = new Map<object, unknown>();

  has(checkedBy: object, value: unknown): boolean {
    if (isObject(value)) return this.objects.get(checkedBy)?.has(value) ?? false;
    return value !== undefined && this.scalars.get(checkedBy) === value;
  }

  add(checkedBy: object, value: unknown): void {
    if (isObject(value)) cached(this.objects, checkedBy, () => new WeakSet()).add(value);
    else this.scalars.set(checkedBy, value);
  }
}
