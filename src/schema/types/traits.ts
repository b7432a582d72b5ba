import { isList, isPlainObject } from "../../base/objects.js";
import { isTime, today } from "../../values/dates.js";
import type { Node, ScalarNode } from "../model/node.js";
import { builtInTypes } from "./builtInTypes.js";
import { fromDay, fromMoment, splitTime, toDay, toMoment, zoneOf } from "./times.js";

export function isFlag(node: Node): boolean {
  return node.kind === "scalar" && builtInTypes[node.type].valueType === "boolean";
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
  const { valueType } = builtInTypes[node.type];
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

export function isFile(node: Node): boolean {
  return node.kind === "scalar" && node.type === "file";
}

/** It has a value but no input. */
export function isHiddenField(node: Node): boolean {
  return node.kind === "scalar" && node.type === "hidden";
}

/** The value that the field has in a new record. */
export function startValue(node: ScalarNode, timezone: string | undefined): unknown {
  const start = node.default;
  if (node.type === "date" && start === "today")
    return fromDay(today(zoneOf(node, timezone)), node);
  if (node.type === "datetime" && start === "now") {
    return fromMoment(new Date(Math.floor(Date.now() / 60_000) * 60_000), node);
  }
  // JSON Schema has turned a Date that was the default into text.
  if (node.valueType === "date" && typeof start === "string") return new Date(start);
  if (node.type !== "range" || start !== undefined) return start;
  // A slider always shows some value, so that value is the one sent.
  const [min, max] = rangeOf(node);
  const step = node.step ?? 1;
  return Number((min + Math.round((max - min) / 3 / step) * step).toPrecision(15));
}

export function isSecret(node: ScalarNode): boolean {
  return builtInTypes[node.type].secret === true || node.writeOnly || node.hints.pin === true;
}
