import { leavesOf, type Leaf } from "../../../data/records/leaves.js";
import type { ScalarNode } from "../../../schema/model/node.js";
import { isFile, isHiddenField } from "../../../schema/types/traits.js";
import type { Bound } from "../resources/bind.js";

export type EditableLeaf = Leaf & { node: ScalarNode };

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
