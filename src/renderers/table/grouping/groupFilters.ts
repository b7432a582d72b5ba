import { setOwn } from "../../../base/objects.js";
import type { Filter, Query } from "../../../data/query.js";
import { momentBound, zoneOf } from "../../../schema/types/times.js";
import { isDate } from "../../../values/dates.js";
import type { Level } from "./levels.js";

type Range = Filter & { op: "range" };

/** The first day of a key such as "2027-03", if it is the start of a date. */
export function firstDayOf(key: unknown, { unit }: Level): string | undefined {
  if (!unit || typeof key !== "string") return undefined;
  const day = key + { day: "", month: "-01", year: "-01-01" }[unit];
  return isDate(day) ? day : undefined;
}

function lastDayOf(firstDay: string, { unit }: Level): string {
  if (unit === "day") return firstDay;
  const date = new Date(firstDay);
  date.setUTCMonth(date.getUTCMonth() + (unit === "year" ? 12 : 1), 0);
  return date.toISOString().slice(0, 10);
}

function daysFilter(firstDay: string, level: Level): Range {
  const { scalar, context } = level.field;
  const lastDay = lastDayOf(firstDay, level);
  if (scalar?.definition.temporal !== "moment") return { op: "range", min: firstDay, max: lastDay };
  // A server does not know the user's zone, so the days' ends are sent as instants.
  const zone = zoneOf(scalar, context.timezone);
  const lastSecond = momentBound(lastDay, "max", zone);
  return {
    op: "range",
    min: momentBound(firstDay, "min", zone)?.toISOString() ?? firstDay,
    max: lastSecond ? new Date(lastSecond.getTime() + 999).toISOString() : lastDay,
  };
}

function overlap(own: Range, other: Range, { field }: Level): Range {
  function tighter(edge: "min" | "max"): Range["min"] {
    const [first, second] = [own[edge], other[edge]];
    if (first === undefined || second === undefined) return first ?? second;
    const isFirstLater = field.boundKey(first, edge) > field.boundKey(second, edge);
    return isFirstLater === (edge === "min") ? first : second;
  }
  return { op: "range", min: tighter("min"), max: tighter("max") };
}

/** One value has passed the column's own filter already. A span of days must be cut to it. */
function keyFilter(key: unknown, level: Level, inForce: Filter | undefined): Filter {
  if (key === null) return { op: "empty", value: true };
  if (typeof key === "boolean") return { op: "is", value: key };
  const firstDay = firstDayOf(key, level);
  if (firstDay === undefined) return { op: "anyOf", values: [key] };
  const days = daysFilter(firstDay, level);
  if (inForce?.op === "range") return overlap(days, inForce, level);
  if (inForce === undefined || inForce.op === "empty") return days;
  throw new Error(
    `A group of dates can't be combined with a "${inForce.op}" filter on its column.`,
  );
}

/** The filters that leave only one group's rows. */
export function groupFilters(
  keys: readonly unknown[],
  levels: readonly Level[],
  inForce: Query["filters"],
): Record<string, Filter> {
  const filters = { ...inForce };
  levels.forEach((level, depth) => {
    const { columnKey } = level;
    const before = Object.hasOwn(filters, columnKey) ? filters[columnKey] : undefined;
    setOwn(filters, columnKey, keyFilter(keys[depth], level, before));
  });
  return filters;
}
