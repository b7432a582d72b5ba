import { isList } from "../../../base/objects.js";
import type { Node, ScalarNode } from "../../../schema/model/node.js";
import { findOption } from "../../../schema/types/choices.js";
import { toMoment } from "../../../schema/types/times.js";
import { fromLooseJson } from "../../records/looseJson.js";
import { mapScalars } from "./mapScalars.js";
import { isTooDeep, mostLevels } from "./depth.js";
import { noValue } from "./noValue.js";
import { readScalar, unreadable, type CellReading, type ColumnContext } from "./readScalar.js";

function itemOf(node: Node): ScalarNode | undefined {
  if (node.kind === "scalar") return node.multiple ? node : undefined;
  return node.kind === "list" && node.item?.kind === "scalar" ? node.item : undefined;
}

/** Items are parted by the first of these that the cell has, so that others may be inside them. */
const separators = ["\n", "|", ";", ","];

function readItems(text: string, item: ScalarNode, context: ColumnContext): CellReading {
  const whole = item.options && readScalar(text, item, context);
  if (whole?.ok && findOption(item, whole.value)) return { ok: true, value: [whole.value] };
  const separator = separators.find((one) => text.includes(one));
  const parts = separator === undefined ? [text] : text.split(separator);
  const values: unknown[] = [];
  for (const part of parts.map((one) => one.trim()).filter(Boolean)) {
    const reading = readScalar(part, item, context);
    if (!reading.ok) return reading;
    values.push(reading.value);
  }
  return { ok: true, value: values };
}

function reviveDate(value: unknown, node: ScalarNode): unknown {
  return node.valueType === "date" ? (toMoment(value) ?? value) : value;
}

/** A cell that is not empty. Its value is undefined when it only says that there is none. */
export function readCell(text: string, node: Node, context: ColumnContext): CellReading {
  if (node.kind === "scalar" && !node.multiple) {
    const reading = readScalar(text, node, context);
    return !reading.ok && noValue.test(text.trim()) ? { ok: true, value: undefined } : reading;
  }
  const json = fromLooseJson(text);
  if (isTooDeep(json)) return unreadable(text, context.texts.tooDeep(mostLevels), context);
  const item = itemOf(node);
  if (item && !isList(json)) return readItems(text, item, context);
  if (node.kind !== "union" && typeof json !== "object") {
    return unreadable(text, context.texts.invalidJson, context);
  }
  return { ok: true, value: mapScalars(node, json, { change: reviveDate }) };
}
