import type { Node, ScalarNode } from "../../../schema/model/node.js";
import { toDay, toMoment, zoneOf } from "../../../schema/types/times.js";
import { moneyParts } from "../../../values/numbers.js";
import { instantsAt } from "../../../values/wallClock.js";
import { toWallClock } from "../../../values/zones.js";
import { decimalsOf } from "../../csv/cells/currencySigns.js";
import type { ColumnContext } from "../../csv/cells/readScalar.js";
import { firstFaithful, writeCell } from "../../csv/cells/writeCell.js";
import { clockToSerial } from "../serialDates.js";

export interface NumberCell {
  value: number;
  /** A spreadsheet's format code. */
  format: string;
  /** About how many characters it shows. */
  length: number;
}

export type SheetCell = string | boolean | NumberCell | undefined;

function temporalCell(value: number | undefined, format: string): NumberCell | undefined {
  return value === undefined ? undefined : { value, format, length: format.length };
}

function dayCell(value: unknown): NumberCell | undefined {
  return temporalCell(clockToSerial(Date.parse(`${toDay(value)}T00:00Z`)), "yyyy-mm-dd");
}

/** A workbook has no time zones and no microseconds. A moment that needs them is left as text. */
function momentCell(value: unknown, zone: string): NumberCell | undefined {
  const moment = toMoment(value);
  if (!moment || (typeof value === "string" && /\.\d{3}0*[1-9]/.test(value))) return undefined;
  const wall = toWallClock(moment, zone);
  const milliseconds = moment.getUTCMilliseconds();
  if (instantsAt(wall, zone)[0]?.getTime() !== moment.getTime() - milliseconds) return undefined;
  const serial = clockToSerial(Date.parse(`${wall}Z`) + milliseconds);
  return temporalCell(serial, "yyyy-mm-dd hh:mm:ss");
}

function clockCell(
  value: unknown,
  node: ScalarNode,
  context: ColumnContext,
): NumberCell | undefined {
  if (typeof value !== "string" || !/^\d\d:\d\d(?::\d\d)?$/.test(value)) return undefined;
  if (firstFaithful([value], value, node, context) === undefined) return undefined;
  const days = Date.parse(`1970-01-01T${value}Z`) / 86_400_000;
  return temporalCell(days, value.length === 5 ? "hh:mm" : "hh:mm:ss");
}

/** Writes a column's numbers, as money if it has a currency. */
function numberWriter(currency: string | undefined, locale: string): (value: number) => SheetCell {
  const sign = currency === undefined ? "" : moneyParts(1, "en", currency).symbol;
  const isSignFirst = currency === undefined || moneyParts(1, locale, currency).symbolFirst;
  const places = currency === undefined ? 0 : decimalsOf(currency);

  return (value) => {
    const text = String(value);
    // A spreadsheet keeps 15 digits, and would change a longer id.
    if (Number.isInteger(value) && Math.abs(value) >= 1e15) return text;
    if (sign === "") {
      // "General" shows a whole number of twelve digits or more as 1.2E+11.
      const format = Number.isInteger(value) ? "0" : "General";
      return { value, format, length: Math.min(text.length, 16) };
    }
    const shown = Math.max(places, Math.min(text.split(".")[1]?.length ?? 0, 4));
    const digits = shown > 0 ? `#,##0.${"0".repeat(shown)}` : "#,##0";
    const gap = /\p{L}$/u.test(sign) ? " " : "";
    const format = isSignFirst ? `"${sign}${gap}"${digits}` : `${digits}" ${sign}"`;
    const length = Math.ceil((value.toFixed(0).length * 4) / 3) + shown + sign.length + 2;
    return { value, format, length };
  };
}

/** Writes a column's values as typed cells where those hold them exactly, and else as CSV does. */
export function cellWriter(
  node: Node | undefined,
  context: ColumnContext,
): (value: unknown) => SheetCell {
  const scalar = node?.kind === "scalar" && !node.multiple ? node : undefined;
  const isPlain = !scalar?.options && !scalar?.definition.app?.hasFormat;
  const writeNumber = numberWriter(scalar?.hints.currency, context.locale);

  function typed(value: unknown): SheetCell {
    if (typeof value === "boolean") return value;
    if (typeof value === "number" && Number.isFinite(value)) return writeNumber(value);
    switch (scalar?.definition.temporal) {
      case "day":
        return dayCell(value);
      case "moment":
        return momentCell(value, zoneOf(scalar, context.timezone));
      case "clock":
        return clockCell(value, scalar, context);
      default:
        return undefined;
    }
  }

  return (value) => {
    if (value === undefined || value === null) return undefined;
    const cell = (isPlain ? typed(value) : undefined) ?? writeCell(value, node, context);
    return typeof cell === "object" && "number" in cell ? writeNumber(Number(cell.number)) : cell;
  };
}
