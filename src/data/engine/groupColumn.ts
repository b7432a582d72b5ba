import type { Node, ScalarNode } from "../../schema/model/node.js";
import { zoneOf } from "../../schema/types/times.js";
import type { TypeContext } from "../../schema/types/TypeDefinition.js";
import type { DateUnit, GroupBy } from "../query.js";
import { leafNamed } from "../records/leaves.js";
import { plainColumn } from "./column.js";
import type { SortColumn } from "./compareRows.js";
import { fieldColumn } from "./fieldColumn.js";
import { isEmptyValue, plainSortKey } from "./sortKey.js";
import { wallDayReader } from "./wallDays.js";

/** One level of grouping. `read` gives a row's key, which is null for an empty value. */
export interface GroupColumn extends SortColumn {
  columnKey: string;
  /** Set where keys are the start of a date: "2027-03-01", "2027-03" or "2027". */
  unit?: DateUnit;
  /** The same for keys that mean the same, such as the id 1 and the id "1". */
  normalize?: (key: unknown) => unknown;
}

const keyLengths: Record<DateUnit, number> = { day: 10, month: 7, year: 4 };

export function groupedKey(groupBy: GroupBy): string {
  return typeof groupBy === "string" ? groupBy : groupBy.columnKey;
}

export function holdsDates(scalar: ScalarNode | undefined): boolean {
  const temporal = scalar?.definition.temporal;
  return !scalar?.multiple && (temporal === "day" || temporal === "moment");
}

/** With no schema, or a key that it does not know, each value goes by its own type. */
export function groupColumn(
  groupBy: GroupBy,
  root: Node | undefined,
  context: TypeContext,
): GroupColumn {
  const columnKey = groupedKey(groupBy);
  const leaf = root && leafNamed(root, columnKey);
  const scalar = leaf?.node.kind === "scalar" ? leaf.node : undefined;
  const { read, sortKey, normalize } = leaf ? fieldColumn(leaf, context) : plainColumn(columnKey);
  const readKey = (row: unknown): unknown => {
    const value = read(row);
    return isEmptyValue(value) ? null : value;
  };

  const asked = typeof groupBy === "string" ? undefined : groupBy.unit;
  const unit = asked ?? (holdsDates(scalar) ? "day" : undefined);
  if (!unit) return { columnKey, read: readKey, sortKey, normalize };

  const momentZone = scalar ? zoneOf(scalar, context.timezone) : context.timezone;
  // A Date stands for a day by its midnight in UTC.
  const dayOf = wallDayReader(scalar?.definition.temporal === "day" ? "Z" : momentZone);
  return {
    columnKey,
    unit,
    read(row) {
      const value = readKey(row);
      return dayOf(value)?.slice(0, keyLengths[unit]) ?? value;
    },
    sortKey: plainSortKey,
  };
}
