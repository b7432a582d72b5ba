import type { Filter } from "../../../data/query.js";
import type { TableMessages } from "../../../i18n/en/table.js";
import { zoneOf } from "../../../schema/types/times.js";
import type { TypeContext } from "../../../schema/types/TypeDefinition.js";
import { formatDate, isDate } from "../../../values/dates.js";
import { parseMoment, toWallClock } from "../../../values/moments.js";
import type { TableField } from "./fieldsToShow.js";

type Bound = number | string;

/** The day that a bound starts or ends in the field's zone, if it does. */
export function dayOfBound(bound: Bound, field: TableField, timezone: string): string | undefined {
  if (typeof bound !== "string") return undefined;
  if (isDate(bound)) return bound;
  const moment = parseMoment(bound);
  const clock = moment && field.scalar && toWallClock(moment, zoneOf(field.scalar, timezone));
  return clock && /T(00:00|23:59:59)$/.test(clock) ? clock.slice(0, 10) : undefined;
}

/** `labels` are those of an "any of" filter's values. */
export function describeFilter(
  field: TableField,
  filter: Filter,
  labels: readonly string[],
  messages: TableMessages,
  context: TypeContext,
): string {
  const { label } = field;
  function write(bound: Bound): string {
    const day = dayOfBound(bound, field, context.timezone);
    return day ? formatDate(day, context.locale) : field.format(bound);
  }

  switch (filter.op) {
    case "contains":
      return messages.chipContains(label, filter.value);
    case "anyOf":
      return messages.chipIs(label, labels.map((one) => one || context.messages.none).join(", "));
    case "is":
      return messages.chipIs(label, filter.value ? context.messages.yes : context.messages.no);
    case "empty":
      return filter.value ? messages.chipEmpty(label) : messages.chipNotEmpty(label);
    case "range": {
      const { min, max } = filter;
      if (min === undefined)
        return max === undefined ? label : messages.chipUpTo(label, write(max));
      if (max === undefined) return messages.chipFrom(label, write(min));
      return messages.chipBetween(label, write(min), write(max));
    }
  }
}
