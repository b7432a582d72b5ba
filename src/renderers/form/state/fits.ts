import { kinds } from "../../../schema/kinds/kinds.js";
import { splitTime, toDay, toMoment } from "../../../schema/kinds/times.js";
import type { Node, ScalarNode } from "../../../schema/node.js";
import { isTime } from "../../../values/dates.js";
import { isList, isPlainObject } from "../../../values/objects.js";

/** What a cleared control stands for: null where the schema allows it, else no key. */
export function clearedValue(node: Node): null | undefined {
  return node.nullable ? null : undefined;
}

export function isFlag(node: Node): boolean {
  return node.kind === "scalar" && kinds[node.type].valueType === "boolean";
}

/** A slider's ends. */
export function rangeOf({ min, max }: ScalarNode): [min: number, max: number] {
  return [typeof min === "number" ? min : 1, typeof max === "number" ? max : 60];
}

function scalarFits(node: ScalarNode, value: unknown): boolean {
  if (node.type === "hidden") return true;
  if (node.multiple) return isList(value);
  if (node.type === "date") return value === "" || toDay(value) !== undefined;
  if (node.type === "datetime") return value === "" || toMoment(value) !== undefined;
  if (node.type === "time") {
    return typeof value === "string" && (value === "" || isTime(splitTime(value)[0]));
  }
  if (node.type === "range") {
    const [min, max] = rangeOf(node);
    return typeof value === "number" && value >= min && value <= max;
  }
  const { valueType } = kinds[node.type];
  if (valueType === "file") {
    return value instanceof Blob || typeof value === "string" || node.hints.as === "upload";
  }
  if (valueType === "number") return Number.isFinite(value);
  return valueType === "any" || typeof value === valueType;
}

/** Whether the control that a node is drawn with can hold a value, valid or not. */
export function fits(node: Node, value: unknown): boolean {
  if (value === undefined || value === null) return true;
  if (node.kind === "object") return isPlainObject(value);
  if (node.kind === "list") return isList(value);
  return node.kind === "union" || scalarFits(node, value);
}
