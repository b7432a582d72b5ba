import { findOption } from "../../schema/kinds/choices.js";
import type { KindContext } from "../../schema/kinds/Kind.js";
import { kinds } from "../../schema/kinds/kinds.js";
import type { Node } from "../../schema/node.js";
import { isList, isPlainObject } from "../../values/objects.js";
import { isEmptyValue, plainText } from "../engine/sortKey.js";
import { childOf, narrow } from "./children.js";
import { isSecretNode } from "./leaves.js";

/** Any value as one line that people read. Secrets inside it are left out. */
export function formatValue(
  declared: Node | undefined,
  value: unknown,
  context: KindContext,
  depth = 0,
): string {
  if (value === undefined || depth > 5) return "";
  const node = narrow(declared, value);
  if (node && isSecretNode(node)) return "";
  if (node?.kind === "scalar") {
    const format = (one: unknown): string =>
      isEmptyValue(one) && !findOption(node, one)?.label
        ? ""
        : kinds[node.type].format(one, node, context);
    return node.multiple && isList(value) ? value.map(format).join(", ") : format(value);
  }
  if (!isList(value) && !isPlainObject(value)) return plainText(value);
  return Object.entries(value)
    .map(([key, item]) => formatValue(childOf(node, key), item, context, depth + 1))
    .filter((text) => text !== "")
    .join(isList(value) && value.some(isPlainObject) ? "; " : ", ");
}
