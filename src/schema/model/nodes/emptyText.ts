import type { Schema } from "../../sources/json/keywords.js";
import { isHiddenField } from "../../types/traits.js";
import type { Node, ScalarNode } from "../node.js";
import type { NodeBuilder } from "./NodeBuilder.js";

function isTypedText(node: ScalarNode): boolean {
  const isText = node.definition.holds === "text" && !node.multiple && !node.options;
  const isFilledElsewhere =
    node.readOnly ||
    isHiddenField(node) ||
    node.hints.computed !== undefined ||
    node.default !== undefined;
  return isText && !isFilledElsewhere;
}

/**
 * The node of a value that must be there. To Zod and the like a blank text is "": `z.string()` takes
 * it, and `.min(1, "…")` has a message for it. A missing key would reach neither.
 */
export function withEmptyText(
  node: Node,
  schemas: readonly Schema[],
  role: "property" | "item",
  builder: NodeBuilder,
): Node {
  if (!builder.isStandard || node.kind !== "scalar") return node;
  if (node.nullable || node.emptyText || !isTypedText(node)) return node;
  if (!schemas.every((schema) => builder.accepts(schema, "")))
    return builder.vary(node, { emptyText: "checked" });
  // A blank row is a slip, and a type with a check of its own, such as a phone, wants a value.
  if (role === "item" || node.definition.check) return node;
  const isRefined = builder.flatten(schemas).some((part) => "x-refined" in part);
  // A transform would make something of a blank, as `Number` makes 0.
  if (node.isTransformed && !isRefined) return node;
  return builder.vary(node, { emptyText: isRefined ? "checked" : "accepted" });
}

/** The one input of a union with "", such as `z.email().or(z.literal(""))`, if it can be left blank. */
export function orEmptyText(node: Node, builder: NodeBuilder): Node | undefined {
  if (node.kind !== "scalar" || node.multiple || node.options) return undefined;
  const isTyped = ["text", "number", "date"].includes(node.definition.holds);
  return isTyped ? builder.vary(node, { emptyText: "accepted" }) : undefined;
}
