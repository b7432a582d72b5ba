import { isList, isPlainObject } from "../../base/objects.js";
import { childOf, narrow } from "../../schema/model/children.js";
import type { Node } from "../../schema/model/node.js";
import { findOption } from "../../schema/types/choices.js";
import type { TypeContext } from "../../schema/types/TypeDefinition.js";
import { isEmptyValue, plainText } from "../engine/sortKey.js";
import { isSecretNode } from "./leaves.js";

/** Any value as one line that people read. Secrets inside it are left out. */
export function formatValue(
  declared: Node | undefined,
  value: unknown,
  context: TypeContext,
  depth = 0,
): string {
  if (value === undefined || depth > 5) return "";
  const node = narrow(declared, value);
  if (node && isSecretNode(node)) return "";
  if (node?.kind === "scalar") {
    const format = (one: unknown): string =>
      isEmptyValue(one) && !findOption(node, one)?.label
        ? ""
        : node.definition.format(one, node, context);
    return node.multiple && isList(value) ? value.map(format).join(", ") : format(value);
  }
  if (!isList(value) && !isPlainObject(value)) return plainText(value);
  return Object.entries(value)
    .map(([key, item]) => formatValue(childOf(node, key), item, context, depth + 1))
    .filter((text) => text !== "")
    .join(isList(value) && value.some(isPlainObject) ? "; " : ", ");
}
