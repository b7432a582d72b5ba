import { isSameValue } from "../../base/equality.js";
import { isPlainObject } from "../../base/objects.js";
import { valueAt } from "../../base/path.js";
import type { FieldError } from "../../schema/model/model.js";

export interface Validated<Found extends FieldError = FieldError> {
  value: unknown;
  errors: readonly Found[];
}

/** A path without its indexes, since rows may have moved. */
function placeOf({ path }: FieldError): string {
  return JSON.stringify(path.map((key) => (typeof key === "number" ? 0 : key)));
}

/** The errors that an edit brought about: not those that an untouched value had before it. */
export function causedErrors<Found extends FieldError>(
  before: Validated,
  after: Validated<Found>,
): Found[] {
  function isOld(error: Found): boolean {
    const held = valueAt(after.value, error.path);
    // A rule on a whole record or row can't tell which of its fields it is about.
    const isWhole = isPlainObject(held);
    return before.errors.some(
      (old) =>
        old.message === error.message &&
        placeOf(old) === placeOf(error) &&
        (isSameValue(valueAt(before.value, old.path), held) ||
          (isWhole && old.name === error.name)),
    );
  }
  return after.errors.filter((error) => !isOld(error));
}
