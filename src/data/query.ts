/** One column to sort by. */
export interface Sort {
  /** The column's key, such as `address.city`. */
  columnKey: string;
  /** With false, the greatest value comes first. */
  ascending: boolean;
}

/** One column's filter. Range bounds are inclusive: numbers, `YYYY-MM-DD` dates or RFC 3339 date-times. */
export type Filter =
  | { op: "contains"; value: string }
  | { op: "range"; min?: number | string; max?: number | string }
  | { op: "anyOf"; values: readonly unknown[] }
  | { op: "is"; value: boolean }
  | { op: "empty"; value: boolean };

export type DateUnit = "day" | "month" | "year";

/** A column's key. Dates and date-times go by their day, unless another unit is given. */
export type GroupBy = string | { columnKey: string; unit: DateUnit };

/** `count` counts the values that are not empty. The others read numbers and skip the rest. */
export type TotalKind = "sum" | "average" | "min" | "max" | "count";

/** Which rows to show, in which order. Column keys are names such as `address.city`. */
export interface Query {
  /** Starts at 1. */
  page?: number;
  /** How many rows a page holds. */
  perPage?: number;
  /** The columns to sort by, the most important first. */
  sort?: readonly Sort[];
  /** Text to look for in the rows. */
  search?: string;
  /** By column key. A row must pass them all. */
  filters?: Readonly<Record<string, Filter>>;
  /** Outermost first. Rows come group by group, and are sorted within each. */
  groupBy?: readonly GroupBy[];
}

/** What to count and add up. */
export interface AggregateQuery extends Pick<Query, "search" | "filters" | "groupBy"> {
  /** By column key. */
  totals?: Readonly<Record<string, TotalKind>>;
}

/** The matching rows that agree on every `groupBy` entry. Without any, all are one group. */
export interface AggregateGroup {
  /** One for each `groupBy` entry: the value, null if empty, or "2027-03-01", "2027-03" or "2027". */
  keys: unknown[];
  /** How many rows it has. */
  count: number;
  /** By column key. A total over no numbers is left out. */
  totals: Record<string, number>;
}
