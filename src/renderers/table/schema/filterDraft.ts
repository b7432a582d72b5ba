import type { Filter } from "../../../data/query.js";
import type { TableMessages } from "../../../i18n/en/table.js";
import { parseText } from "../../../schema/types/parseText.js";
import { momentBound, zoneOf } from "../../../schema/types/times.js";
import type { TypeContext } from "../../../schema/types/TypeDefinition.js";
import { formatNumber } from "../../../values/numbers.js";
import { parseNumber } from "../../../values/parseNumber.js";
import { dayOfBound } from "./describeFilter.js";
import type { TableField } from "./fieldsToShow.js";

/** Each is also the name of its message. */
export type Condition =
  | "contains"
  | "between"
  | "anyOf"
  | "isYes"
  | "isNo"
  | "isEmpty"
  | "isNotEmpty";

/** A filter as it stands in the editor's controls. */
export interface FilterDraft {
  condition: Condition;
  text: string;
  min: string;
  max: string;
  values: readonly unknown[];
}

const conditionsByFilter = {
  contains: ["contains"],
  numberRange: ["between"],
  dateRange: ["between"],
  anyOf: ["anyOf"],
  is: ["isYes", "isNo"],
  empty: [],
} as const;

export function isDateField({ scalar }: TableField): boolean {
  return scalar?.definition.filter === "dateRange";
}

/** `hasSource` says that the field's options can be loaded. With no options at all, text is typed. */
export function conditionsOf({ scalar }: TableField, hasSource: boolean): Condition[] {
  let filter = scalar?.definition.filter ?? "contains";
  if (filter === "anyOf" && !scalar?.options && !hasSource) filter = "contains";
  // Options that are only suggestions don't cover every value.
  const isOpen = filter === "anyOf" && scalar?.definition.holds === "texts";
  if (isOpen) return ["anyOf", "contains", "isEmpty", "isNotEmpty"];
  return [...conditionsByFilter[filter], "isEmpty", "isNotEmpty"];
}

export function toDraft(
  field: TableField,
  filter: Filter | undefined,
  usual: Condition,
  { locale, timezone }: TypeContext,
): FilterDraft {
  const blank: FilterDraft = { condition: usual, text: "", min: "", max: "", values: [] };
  function write(bound: number | string | undefined): string {
    if (bound === undefined) return "";
    if (typeof bound === "number") return formatNumber(bound, locale, { grouping: false });
    return dayOfBound(bound, field, timezone) ?? bound.slice(0, 10);
  }

  switch (filter?.op) {
    case undefined:
      return blank;
    case "contains":
      return { ...blank, condition: "contains", text: filter.value };
    case "range":
      return { ...blank, condition: "between", min: write(filter.min), max: write(filter.max) };
    case "anyOf":
      return { ...blank, condition: "anyOf", values: filter.values };
    case "is":
      return { ...blank, condition: filter.value ? "isYes" : "isNo" };
    case "empty":
      return { ...blank, condition: filter.value ? "isEmpty" : "isNotEmpty" };
  }
}

type Reading = { bound?: number | string; error?: string };

function readBound(
  text: string,
  edge: "min" | "max",
  field: TableField,
  context: TypeContext,
): Reading {
  const { scalar } = field;
  if (text.trim() === "" || !scalar) return {};
  if (!isDateField(field)) {
    // A bound is shown as a plain number when its filter is opened again, so that reading comes first.
    const plain = parseNumber(text, context.locale);
    const parsed = plain.ok ? plain : parseText(text, scalar, context);
    return parsed.ok ? { bound: Number(parsed.value) } : { error: parsed.message };
  }
  const moment = momentBound(text, edge, zoneOf(scalar, context.timezone));
  if (!moment) return { error: context.messages.date };
  if (scalar.definition.temporal !== "moment") return { bound: text };
  // A server does not know the user's zone, so the day's ends are sent as instants.
  return { bound: new Date(moment.getTime() + (edge === "max" ? 999 : 0)).toISOString() };
}

/** The filter, or what is wrong with the draft. */
export function fromDraft(
  draft: FilterDraft,
  field: TableField,
  messages: TableMessages,
  context: TypeContext,
): Filter | string {
  const { condition, values } = draft;
  if (condition === "isYes" || condition === "isNo")
    return { op: "is", value: condition === "isYes" };
  if (condition === "anyOf")
    return values.length > 0 ? { op: "anyOf", values } : messages.filterIncomplete;
  if (condition === "contains") {
    const value = draft.text.trim();
    return value === "" ? messages.filterIncomplete : { op: "contains", value };
  }
  if (condition !== "between") return { op: "empty", value: condition === "isEmpty" };

  const { bound: min, error: minError } = readBound(draft.min, "min", field, context);
  const { bound: max, error: maxError } = readBound(draft.max, "max", field, context);
  const error = minError ?? maxError;
  if (error !== undefined) return error;
  if (min === undefined)
    return max === undefined ? messages.filterIncomplete : { op: "range", max };
  if (max === undefined) return { op: "range", min };
  return min > max ? messages.rangeReversed : { op: "range", min, max };
}
