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

/** Which rows to show, in which order. Column keys are names such as `address.city`. */
export interface Query {
  /** Starts at 1. */
  page?: number;
  perPage?: number;
  sort?: readonly Sort[];
  search?: string;
  /** By column key. A row must pass them all. */
  filters?: Readonly<Record<string, Filter>>;
}
