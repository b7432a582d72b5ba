import { fieldsOf } from "../../../schema/model/fields.js";
import { toWords } from "../../../schema/model/nodes/words.js";
import { plainLabel } from "../../../schema/model/plainLabel.js";
import type { Branch, Field, Node, UnionNode } from "../../../schema/model/node.js";
import { optionLabel } from "../../../schema/types/choices.js";
import { isFlag } from "../../../schema/types/traits.js";
import { flattenOptions } from "../../../values/options.js";
import type { FormEnvironment } from "./context.js";

const maxTagValues = 4;

function describeKind(node: Node, { messages, typeContext }: FormEnvironment): string | undefined {
  if (node.kind === "list" || (node.kind === "scalar" && node.multiple)) return messages.listBranch;
  if (node.kind === "object") return messages.objectBranch;
  if (node.kind === "union") return undefined;
  const [only] = node.constant ? flattenOptions(node.options ?? []) : [];
  if (only) return optionLabel(only, typeContext);
  if (isFlag(node)) return messages.booleanBranch;
  if (node.options) return messages.choiceBranch;
  return node.valueType === "number" ? messages.numberBranch : messages.textBranch;
}

/** The values of the discriminator that lead to a branch, such as "Visa, Amex" or "Gift: Yes". */
function describeTag(
  { node }: Branch,
  union: UnionNode,
  { messages, typeContext }: FormEnvironment,
): string | undefined {
  const tag = fieldsOf(node).find(({ key }) => key === union.discriminator);
  if (tag?.node.kind !== "scalar" || !tag.node.options) return undefined;
  const options = flattenOptions(tag.node.options).map(({ label, value }) => ({
    label: label || (typeof value === "string" ? toWords(value) : ""),
    value,
  }));
  const labels = options.slice(0, maxTagValues).map((option) => optionLabel(option, typeContext));
  const text = labels.join(", ") + (options.length > maxTagValues ? "…" : "");
  if (options.every(({ label }) => label !== "")) return text;
  return messages.taggedBranch(plainLabel(tag, typeContext.translate), text);
}

/** The fields that tell an object branch from the others. */
function ownFields({ node }: Branch, union: UnionNode, { typeContext }: FormEnvironment): string {
  if (node.kind !== "object") return "";
  const isShared = ({ key, required }: Field): boolean =>
    union.branches.every(
      ({ node: other }) =>
        other.kind !== "object" ||
        other.fields.some((one) => one.key === key && (one.required || !required)),
    );
  const own = node.fields.filter((field) => !isShared(field)).slice(0, 3);
  return own.map(({ label }) => typeContext.translate(label)).join(", ");
}

/** A label for each branch, no two of them alike. */
export function branchLabels(union: UnionNode, environment: FormEnvironment): string[] {
  const { messages, typeContext } = environment;
  const isRepeated = (labels: unknown[], label: unknown): boolean =>
    labels.indexOf(label) !== labels.lastIndexOf(label);
  const first = union.branches.map((branch) =>
    branch.label
      ? typeContext.translate(branch.label)
      : (describeTag(branch, union, environment) ?? describeKind(branch.node, environment)),
  );
  const second = union.branches.map((branch, index) =>
    isRepeated(first, first[index])
      ? ownFields(branch, union, environment) || first[index]
      : first[index],
  );
  return second.map((label, index) => {
    if (label === undefined) return messages.option(index + 1);
    return isRepeated(second, label) ? messages.item(label, index + 1) : label;
  });
}
