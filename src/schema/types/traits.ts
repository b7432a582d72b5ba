import { isList, isPlainObject } from "../../base/objects.js";
import { coerced } from "../model/coerced.js";
import type { Node, ScalarNode } from "../model/node.js";

export function isFlag(node: Node): boolean {
  return node.kind === "scalar" && node.definition.holds === "boolean";
}

/** Whether one value, or one item of a `multiple` node, is of the kind that its type holds. */
export function fitsType(node: ScalarNode, value: unknown): boolean {
  const { fits: own, holds } = node.definition;
  if (value === "" && node.emptyText) return true;
  if (own) return own(coerced(node, value), node);
  if (holds === "number") return Number.isFinite(value);
  if (holds === "boolean") return typeof value === "boolean";
  return holds !== "text" || typeof value === "string";
}

/** Whether the control that a node is drawn with can hold a value, valid or not. */
export function fits(node: Node, value: unknown): boolean {
  if (value === undefined || value === null) return true;
  if (node.kind === "object") return isPlainObject(value);
  if (node.kind === "list") return isList(value);
  if (node.kind === "union" || node.definition.holds === "anything") return true;
  return node.multiple ? isList(value) : fitsType(node, value);
}

export function isFile(node: Node): boolean {
  return node.kind === "scalar" && node.definition.holds === "file";
}

/** It has a value but no input. */
export function isHiddenField(node: Node): boolean {
  return node.kind === "scalar" && node.definition.isHidden === true;
}

export function isReference(node: Node): boolean {
  return node.kind === "scalar" && node.definition.isReference === true;
}

/** The value that the field has in a new record. */
export function startValue(node: ScalarNode, timezone: string | undefined): unknown {
  const own = node.definition.start?.(node, timezone);
  if (own !== undefined) return own;
  // JSON Schema has turned a Date that was the default into text.
  if (node.valueType === "date" && typeof node.default === "string") return new Date(node.default);
  return node.default;
}

export function isSecret(node: ScalarNode): boolean {
  return node.definition.secret === true || node.writeOnly || node.hints.pin === true;
}
