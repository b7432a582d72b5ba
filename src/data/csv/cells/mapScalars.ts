import { isList, isPlainObject } from "../../../base/objects.js";
import { childOf, narrow } from "../../../schema/model/children.js";
import type { Node, ScalarNode } from "../../../schema/model/node.js";
import { isSecretNode } from "../../records/leaves.js";

export interface ScalarMapping {
  change?: (value: unknown, node: ScalarNode) => unknown;
  dropsSecrets?: boolean;
}

/** A copy of a list or an object that goes into one cell, with its scalars changed. */
export function mapScalars(
  declared: Node | undefined,
  value: unknown,
  mapping: ScalarMapping,
): unknown {
  const node = narrow(declared, value);
  if (!node) return value;
  if (mapping.dropsSecrets && isSecretNode(node)) return undefined;
  const { change = (same: unknown): unknown => same } = mapping;
  if (node.kind === "scalar") {
    return node.multiple && isList(value)
      ? value.map((one) => change(one, node))
      : change(value, node);
  }
  if (isList(value))
    return value.map((item, index) => mapScalars(childOf(node, index), item, mapping));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      mapScalars(childOf(node, key), item, mapping),
    ]),
  );
}
