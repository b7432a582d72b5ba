import { isSameValue } from "../../../base/equality.js";
import { nameToPath, valueAt, type Path } from "../../../base/path.js";
import { withValue } from "../../../base/withValue.js";
import { ValidationError, type FieldProblem } from "../../../data/providers/errors.js";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import { fieldAccess } from "../../../data/records/fieldAccess.js";
import { leavesOf, type Leaf } from "../../../data/records/leaves.js";
import { withComputed } from "../../../data/records/withComputed.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import type { ValidateOptions } from "../../../schema/model/model.js";
import { isInForm, toFormValue } from "../record/values.js";
import type { Bound } from "../resources/bind.js";
import type { WriteModel } from "../resources/models.js";
import { checkEdit } from "./checkEdit.js";
import { saveOver, type Written } from "./saveOver.js";
import { childOf } from "../../../schema/model/children.js";

export interface FieldChange {
  leaf: Leaf;
  /** Undefined leaves the key out. */
  value: unknown;
}

export type WriteOptions = ValidateOptions & { timezone: string };

/** The path of the field that hides a leaf, which may be an object above it. */
function hiddenPart({ fields, path }: Leaf, record: DataRecord, zone: string): Path | undefined {
  const depth = fields.findIndex(
    (_, index) => fieldAccess(fields.slice(0, index + 1), record, zone) === "hidden",
  );
  return depth < 0 ? undefined : path.slice(0, depth + 1);
}

/** What a form does after an edit: it drops what is now hidden, and choices whose options have changed. */
function followEdit(
  write: WriteModel,
  before: DataRecord,
  edited: DataRecord,
  zone: string,
): DataRecord {
  const { root } = write.full;
  let after = withComputed(root, edited, zone);
  for (const leaf of leavesOf(root)) {
    const { path, node } = leaf;
    const hidden = hiddenPart(leaf, after, zone);
    if (hidden && !hiddenPart(leaf, before, zone)) after = withValue(after, hidden, undefined);
    const hasChanged = (at: Path): boolean => !isSameValue(valueAt(before, at), valueAt(after, at));
    const sources = (node.hints.dependsOn ?? [])
      .map(nameToPath)
      .flatMap((at) => [at, [...path.slice(0, -1), ...at]]);
    if (sources.some(hasChanged) && !hasChanged(path) && valueAt(after, path) !== undefined) {
      after = withValue(after, path, clearedValue(node));
    }
  }
  return withComputed(root, after, zone);
}

async function failedChecks(
  resource: Bound,
  changes: readonly FieldChange[],
  values: DataRecord,
): Promise<FieldProblem[]> {
  const { checks = {} } = resource.definition.form ?? {};
  const { signal } = new AbortController();
  const problems: FieldProblem[] = [];
  for (const { leaf, value } of changes) {
    const name = leaf.node.hints.check ?? leaf.name;
    const isAsked = Object.hasOwn(checks, name) && value !== undefined && value !== null;
    const message = isAsked ? await checks[name]?.(value, { values, signal }) : undefined;
    if (message) problems.push({ path: leaf.path, message });
  }
  return problems;
}

/** Whether the form has an input for a field, and this user may change it. */
export function isOffered(write: WriteModel, { path: [key = ""] }: Leaf): boolean {
  return isInForm(write, String(key)) && childOf(write.form.root, key)?.readOnly !== true;
}

/** The record that a form would store if its user made these changes. It throws what the form would refuse. */
export async function applyChanges(
  resource: Bound,
  stored: DataRecord,
  changes: readonly FieldChange[],
  options: WriteOptions,
): Promise<DataRecord> {
  const { timezone } = options;
  const write = resource.editModel(stored);
  const before = toFormValue(write, stored);
  const real = changes.filter(({ leaf, value }) => !isSameValue(valueAt(before, leaf.path), value));
  if (real.length === 0) return stored;
  const edited = real.reduce(
    (whole, { leaf, value }) => withValue(whole, leaf.path, value),
    before,
  );
  const after = followEdit(write, before, edited, timezone);

  const refusals = real.flatMap(({ leaf, value }): FieldProblem[] => {
    const { fields, path } = leaf;
    const { fieldLocked, fieldHidden } = resource.messages;
    if (!isOffered(write, leaf)) return [{ path, message: fieldLocked }];
    const access = fieldAccess(fields, after, timezone);
    // A form's user can change a field before the change that locks it, or clear it before it hides.
    const wasOpen = fieldAccess(fields, before, timezone) === "open";
    if (access === "open" || (wasOpen && (access === "locked" || value === undefined))) return [];
    return [{ path, message: access === "locked" ? fieldLocked : fieldHidden }];
  });
  if (refusals.length > 0) throw new ValidationError(refusals);
  const record = await checkEdit(write, after, stored, options);
  const problems = await failedChecks(resource, real, after);
  if (problems.length > 0) throw new ValidationError(problems);
  return record;
}

/** Sets some fields of a record, on top of whatever its other fields hold by now. */
export function changeFields(
  resource: Bound,
  id: Id,
  changes: readonly FieldChange[],
  options: WriteOptions & { guard?: (latest: DataRecord) => void },
): Promise<Written> {
  return saveOver(resource, id, (latest) => {
    options.guard?.(latest);
    return applyChanges(resource, latest, changes, options);
  });
}
