import { getOwn, isPlainObject } from "../../../base/objects.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { childOf } from "../../../schema/model/children.js";
import type { FieldError, ValidateOptions } from "../../../schema/model/model.js";
import type { Node } from "../../../schema/model/node.js";
import { restoreUnknownKeys } from "../../../schema/validation/restoreUnknownKeys.js";
import { validateForUser } from "../../../schema/validation/validateForUser.js";
import { flattenOptions } from "../../../values/options.js";
import type { WriteModel } from "../resources/models.js";
import { writtenFields } from "../../../data/providers/writtenFields.js";

export function isInForm({ full, omitted }: WriteModel, key: string): boolean {
  return childOf(full.root, key) !== undefined && omitted.every((field) => field.key !== key);
}

function pick(record: DataRecord, isKept: (key: string) => boolean): DataRecord {
  return Object.fromEntries(Object.entries(record).filter(([key]) => isKept(key)));
}

export function asRecord(value: unknown): DataRecord {
  return isPlainObject(value) ? value : {};
}

/** The part of a record that a form edits. */
export function toFormValue(write: WriteModel, record: DataRecord): DataRecord {
  const whole = { ...writtenFields(record, write.writtenOnly), ...record };
  return pick(whole, (key) => isInForm(write, key));
}

/** `record`, with that part replaced. */
export function withFormValue(
  write: WriteModel,
  record: DataRecord,
  value: DataRecord,
): DataRecord {
  const joined = { ...record, ...value };
  return pick(joined, (key) => Object.hasOwn(value, key) || !isInForm(write, key));
}

const textsByFormat = new Map([
  ["uuid", "00000000-0000-4000-8000-000000000000"],
  ["uri", "https://example.com"],
  ["email", "a@example.com"],
  ["date", "2000-01-01"],
  ["date-time", "2000-01-01T00:00:00Z"],
]);

export function standIn(node: Node): unknown {
  if (node.kind !== "scalar") return node.kind === "list" ? [] : {};
  if (node.multiple) return [];
  if (node.options) return flattenOptions(node.options)[0]?.value;
  if (node.valueType === "number") return Number(node.min ?? node.max ?? 1);
  if (node.valueType === "boolean") return false;
  return node.valueType === "date" ? new Date(0) : (textsByFormat.get(node.format ?? "") ?? "1");
}

/** Validates a form's value as part of a whole record, and gives it after the schema's transforms. */
export async function checkFormValue(
  write: WriteModel,
  value: DataRecord,
  stored: DataRecord | undefined,
  options: ValidateOptions,
): Promise<{ errors: FieldError[]; output: DataRecord }> {
  // Zod runs neither refinements nor transforms on an object that lacks a required key, such as its id.
  const missing = write.omitted.filter(({ required }) => required);
  const standIns = missing.map(({ key, node }) => [key, getOwn(stored, key) ?? standIn(node)]);
  const whole = { ...value, ...Object.fromEntries(standIns) };
  const { errors, output } = await validateForUser(write.full, whole, options);
  const isOwn = (key: unknown): boolean => write.omitted.every((field) => field.key !== key);
  return {
    errors: errors.filter(({ path }) => isOwn(path[0])),
    output: pick(asRecord(await restoreUnknownKeys(write.full, whole, output)), isOwn),
  };
}
