import { valueAt } from "../../../base/path.js";
import { withValue } from "../../../base/withValue.js";
import { ValidationError } from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { causedErrors } from "../../../data/records/causedErrors.js";
import { fieldAt } from "../../../schema/model/fields.js";
import type { FieldError, ValidateOptions } from "../../../schema/model/model.js";
import { checkFormValue, standIn, toFormValue, withFormValue } from "../record/values.js";
import type { WriteModel } from "../resources/models.js";

/** What is wrong with a stored record before anyone edits it. */
export async function storedErrors(
  write: WriteModel,
  stored: DataRecord,
  options: ValidateOptions,
): Promise<FieldError[]> {
  return (await checkFormValue(write, toFormValue(write, stored), stored, options)).errors;
}

/** The errors of a form's value that the stored record doesn't have as well. */
export async function newErrors<Found extends FieldError>(
  write: WriteModel,
  stored: DataRecord,
  edited: { value: unknown; errors: readonly Found[] },
  options: ValidateOptions,
): Promise<Found[]> {
  const errors = await storedErrors(write, stored, options);
  return causedErrors({ value: toFormValue(write, stored), errors }, edited);
}

/** Zod transforms only a valid value, so the old values that it refuses are stood in for meanwhile. */
async function transformAround(
  write: WriteModel,
  value: DataRecord,
  refused: readonly FieldError[],
  stored: DataRecord,
  options: ValidateOptions,
): Promise<DataRecord> {
  let mended = value;
  for (const { path } of refused) {
    const field = fieldAt(write.full.root, path);
    if (field) mended = withValue(mended, path, field.required ? standIn(field.node) : undefined);
  }
  const { errors, output } = await checkFormValue(write, mended, stored, options);
  if (errors.length > 0) return value;
  const paths = refused.map(({ path }) => path).filter(({ length }) => length > 0);
  return paths.reduce((whole, path) => withValue(whole, path, valueAt(value, path)), output);
}

/**
 * Turns a form's value into the record to store, or throws its errors. Forms, bulk edits and cell
 * edits all come through here. What the stored record already held blocks nothing.
 */
export async function checkEdit(
  write: WriteModel,
  value: DataRecord,
  stored: DataRecord | undefined,
  options: ValidateOptions,
): Promise<DataRecord> {
  const { errors, output } = await checkFormValue(write, value, stored, options);
  if (errors.length === 0) return stored ? withFormValue(write, stored, output) : output;
  const caused = stored ? await newErrors(write, stored, { value, errors }, options) : errors;
  if (!stored || caused.length > 0) throw new ValidationError(caused);
  const kept = write.transforms
    ? await transformAround(write, value, errors, stored, options)
    : value;
  return withFormValue(write, stored, kept);
}
