import { cached } from "../../../base/cache.js";
import { isList } from "../../../base/objects.js";
import { guardFormula } from "../../../data/csv/file/formulas.js";
import { toExactNumber } from "../../../data/engine/decimals.js";
import { isEmptyValue } from "../../../data/engine/sortKey.js";
import { toDay, toMoment, zoneOf } from "../../../schema/types/times.js";
import { instantsAt } from "../../../values/wallClock.js";
import { toWallClock } from "../../../values/zones.js";
import type { Column } from "../columns/column.js";
import type { TableField } from "../schema/fieldsToShow.js";
import { sourceName, type RemoteLabels } from "../schema/RemoteLabels.js";
import { paramsOf } from "../schema/useValueLabels.js";

const decimalMarks = new Map<string, string>();

/** A spreadsheet reads a number with its user's decimal mark, and trips over any other sign. */
function numberText(value: number, locale: string): string {
  const mark = cached(decimalMarks, locale, () =>
    (1.5).toLocaleString(locale, { numberingSystem: "latn" }).charAt(1),
  );
  return String(value).replace(".", mark);
}

/** The time on screen, unless the clocks showed it twice. */
function momentText(moment: Date, zone: string): string {
  const clock = toWallClock(moment, zone);
  return instantsAt(clock, zone).length === 1 ? clock.replace("T", " ") : moment.toISOString();
}

function fieldText(field: TableField, row: unknown, labels: RemoteLabels | undefined): string {
  const { scalar, context } = field;
  const value = field.read(row);
  if (!scalar || isEmptyValue(value) || scalar.definition.app?.hasFormat)
    return field.format(value);
  const name = sourceName(scalar);
  if (name !== undefined) {
    const params = paramsOf(field, row);
    const values = scalar.multiple && isList(value) ? value : [value];
    return values
      .map((one) => labels?.known(name, params, one)?.label ?? field.format(one))
      .join(", ");
  }
  const { temporal } = scalar.definition;
  if (temporal === "day") return toDay(value) ?? field.format(value);
  if (temporal === "clock" && typeof value === "string") return value;
  const moment = temporal === "moment" && toMoment(value);
  return moment ? momentText(moment, zoneOf(scalar, context.timezone)) : field.format(value);
}

export interface CopyScope {
  locale: string;
  labels?: RemoteLabels;
}

/** A cell as a spreadsheet reads it: numbers bare, dates in ISO order, and text that can't run. */
export function copiedText<Row>(
  column: Column<Row>,
  field: TableField | undefined,
  row: Row,
  scope: CopyScope,
): string {
  const scalar = field?.scalar;
  const isFigure = scalar?.definition.holds === "number" && !scalar.definition.app?.hasFormat;
  const value = isFigure ? toExactNumber(column.read(row)) : column.read(row);
  if ((isFigure || !scalar) && typeof value === "number" && Number.isFinite(value)) {
    return numberText(value, scope.locale);
  }
  return guardFormula(field ? fieldText(field, row, scope.labels) : column.text(row));
}
