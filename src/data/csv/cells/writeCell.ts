import { isEqual } from "../../../base/equality.js";
import { isList } from "../../../base/objects.js";
import type { Node, ScalarNode } from "../../../schema/model/node.js";
import { findOption, optionLabel } from "../../../schema/types/choices.js";
import { toDay } from "../../../schema/types/times.js";
import { plainText } from "../../../values/text.js";
import { toLooseJson } from "../../records/looseJson.js";
import type { CsvCell } from "../writeCsv.js";
import { mapScalars } from "./mapScalars.js";
import { decimalIn } from "./numberSpellings.js";
import { readCell } from "./readCell.js";
import type { ColumnContext } from "./readScalar.js";

function writeNumber(value: number, context: ColumnContext, node?: ScalarNode): CsvCell {
  const { delimiter, options, locale } = context;
  if (!Number.isFinite(value)) return Number.isNaN(value) ? undefined : String(value);
  const { decimal = "." } = options;
  const plain = String(value);
  if (!plain.includes(".")) return { number: plain };
  // A fourth decimal shows that "1.234" is not a thousand and more.
  const isPointUsual =
    delimiter === "," && decimal === "." && decimalIn(locale) === "." && !node?.hints.currency;
  const isUnclear = !isPointUsual && /^-?[1-9]\d{0,2}\.\d{3}$/.test(plain);
  return { number: (isUnclear ? `${plain}0` : plain).replace(".", decimal) };
}

function friendlyText(value: unknown, node: ScalarNode, context: ColumnContext): string {
  const option = findOption(node, value);
  if (option) return optionLabel(option, context);
  return node.definition.temporal === "day" ? (toDay(value) ?? plainText(value)) : plainText(value);
}

/** The first spelling that reads back as the same value. Two options may share a label, for one. */
export function firstFaithful(
  spellings: readonly string[],
  value: unknown,
  node: Node,
  context: ColumnContext,
): string | undefined {
  return spellings.find((text) => {
    const reading = text === "" ? undefined : readCell(text, node, context);
    return reading?.ok && isEqual(reading.value, value);
  });
}

function writeScalar(value: unknown, node: ScalarNode, context: ColumnContext): CsvCell {
  const { app, format } = node.definition;
  const shown = app?.hasFormat
    ? firstFaithful([format(value, node, context)], value, node, context)
    : undefined;
  if (shown !== undefined) return shown;
  const option = findOption(node, value);
  if (option) {
    const json = JSON.stringify(value);
    const spellings = [optionLabel(option, context), plainText(value)];
    const text = firstFaithful(spellings, value, node, context) ?? json;
    return typeof value === "number" && text === json ? { number: json } : text;
  }
  if (typeof value === "number") {
    return node.valueType === "any" ? { number: String(value) } : writeNumber(value, context, node);
  }
  if (node.valueType === "any") return toLooseJson(value);
  if (value instanceof Blob) return node.definition.format(value, node, context);
  return friendlyText(value, node, context);
}

/** A value as people would write it, unless that would read back as another. Then it is JSON. */
export function writeCell(value: unknown, node: Node | undefined, context: ColumnContext): CsvCell {
  if (value === undefined || value === null) return undefined;
  if (node?.kind === "scalar" && !node.multiple) return writeScalar(value, node, context);
  if (typeof value === "number")
    return node ? { number: String(value) } : writeNumber(value, context);
  if (!node) return plainText(value);

  const safe = mapScalars(node, value, { dropsSecrets: true });
  if (safe === undefined) return undefined;
  const item = node.kind === "list" ? node.item : node;
  if (item?.kind !== "scalar" || !isList(safe)) return toLooseJson(safe);
  // How a point is read in a list depends on the rest of the file, and in JSON it does not.
  if (safe.some((one) => typeof one === "number" && !Number.isInteger(one)))
    return toLooseJson(safe);
  const listed = safe.map((one) => friendlyText(one, item, context)).join(", ");
  return firstFaithful([listed], safe, node, context) ?? toLooseJson(safe);
}
