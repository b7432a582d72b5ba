import { cached } from "../../base/cache.js";
import { isDate } from "../../values/dates.js";
import { offsetAt } from "../../values/zones.js";
import { plainSortKey } from "./sortKey.js";

const dayLength = 86_400_000;

/**
 * Gives the YYYY-MM-DD on which a moment falls in a zone. A bare date is its own day. Asking Intl
 * for each row would take seconds over a million, so it is asked once a day.
 */
export function wallDayReader(zone: string): (value: unknown) => string | undefined {
  const offsets = new Map<number, number>();
  const dates = new Map<string, boolean>();
  const days = new Map<number, string>();
  const offsetOn = (day: number): number =>
    cached(offsets, day, () => offsetAt(day * dayLength, zone));

  return (value) => {
    if (typeof value !== "string" && !(value instanceof Date)) return undefined;
    if (typeof value === "string" && value.length === 10) {
      return cached(dates, value, () => isDate(value)) ? value : undefined;
    }
    const instant = plainSortKey(value);
    if (typeof instant !== "number" || Number.isNaN(instant)) return undefined;
    const utcDay = Math.floor(instant / dayLength);
    const isSteady = offsetOn(utcDay) === offsetOn(utcDay + 1);
    const offset = isSteady ? offsetOn(utcDay) : offsetAt(instant, zone);
    const day = Math.floor((instant + offset) / dayLength);
    return cached(days, day, () => new Date(day * dayLength).toISOString().slice(0, 10));
  };
}
