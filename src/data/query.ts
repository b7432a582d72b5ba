export interface Sort {
  columnKey: string;
  ascending: boolean;
}

/** One column's filter. Range bounds are inclusive: numbers, `YYYY-MM-DD` dates or RFC 3339 moments. */
export type Filter =
  | { op: "contains"; value: string }
  | { op: "range"; min?: number | string; max?: number | string }
  | { op: "anyOf"; values: readonly unknown[] }
  | { op: "is"; value: boolean }
  | { op: "empty"; value: boolean };

export type DateUnit = "day" | "month" | "year";

/** A column's key. Dates and moments go by their day, unless another unit is given. */
export type GroupBy = string | { columnKey: string; unit: DateUnit };

/** `count` counts the values that are not empty. The others read numbers and skip the rest. */
export type TotalKind = "sum" | "average" | "min" | "max" | "count";

/** Which rows to show, in which order. Column keys are names such as `address.city`. */
export interface Query {
  /** Starts at 1. */
  page?: number;
  perPage?: number;
  sort?: readonly Sort[];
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
  count: number;
  /** By column key. A total over no numbers is left out. */
  totals: Record<string, number>;
}
