import { startsWith } from "../../../base/path.js";
import { withValue } from "../../../base/withValue.js";
import { ValidationError } from "../../../data/providers/errors.js";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import { leavesOf, type Leaf } from "../../../data/records/leaves.js";
import { withComputed } from "../../../data/records/withComputed.js";
import type { FieldError, ValidateOptions } from "../../../schema/model/model.js";
import type { ScalarNode } from "../../../schema/model/node.js";
import { isFile, isHiddenField } from "../../../schema/types/traits.js";
import { saveOver } from "../record/saveOver.js";
import { checkFormValue, toFormValue, withFormValue } from "../record/values.js";
import type { Bound } from "../resources/bind.js";

export type EditableLeaf = Leaf & { node: ScalarNode };

export interface FieldChange {
  leaf: EditableLeaf;
  /** Undefined leaves the key out. */
  value: unknown;
}

/** The fields for which one value can suit many records. */
export function editableLeaves(resource: Bound): EditableLeaf[] {
  const { form, omitted } = resource.editModel();
  return leavesOf(form.root).filter((leaf): leaf is EditableLeaf => {
    const { node, fields, path } = leaf;
    if (node.kind !== "scalar" || node.constant || isHiddenField(node) || isFile(node))
      return false;
    if (leaf.isSecret || node.hints.dependsOn || omitted.some(({ key }) => key === path[0]))
      return false;
    return fields.every((field) => !field.node.readOnly && field.node.hints.computed === undefined);
  });
}

/** Sets one field of a record, on top of whatever its other fields hold by now. */
export function changeField(
  resource: Bound,
  id: Id,
  { leaf, value }: FieldChange,
  options: ValidateOptions & { timezone: string },
): Promise<DataRecord> {
  const write = resource.editModel();
  return saveOver(resource, id, async (latest) => {
    const before = toFormValue(write, latest);
    const after = withComputed(
      write.full.root,
      withValue(before, leaf.path, value),
      options.timezone,
    );
    const { errors } = await checkFormValue(write, after, latest, options);
    const known =
      errors.length === 0 ? [] : (await checkFormValue(write, before, latest, options)).errors;
    // What was wrong with other fields before was not caused by this change.
    const isCaused = ({ name, path, message }: FieldError): boolean =>
      startsWith(path, leaf.path) ||
      !known.some((old) => old.name === name && old.message === message);
    if (errors.some(isCaused)) throw new ValidationError(errors.filter(isCaused));
    return withFormValue(write, latest, after);
  });
}
