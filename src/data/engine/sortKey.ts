import { isList } from "../../base/objects.js";

/** What a value is ordered by. Numbers come before text, and `NaN` stands for an empty value. */
export type SortKey = number | string;

export function isEmptyValue(value: unknown): boolean {
  if (typeof value === "string") return value === "";
  if (typeof value === "number") return Number.isNaN(value);
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return value === null || value === undefined || (isList(value) && value.length === 0);
}

const isoDate = /^\d{4}-\d\d-\d\d(?:([Tt ])\d\d:\d\d(?::\d\d(?:\.\d+)?)?([Zz]|[+-]\d\d:\d\d)?)?$/;

/** The instant of an ISO date or moment, or `NaN`. With no offset it is read as UTC. */
export function isoInstant(text: string): number {
  const match = text[4] === "-" ? isoDate.exec(text) : null;
  if (!match) return NaN;
  const [, separator, offset] = match;
  return Date.parse(separator && !offset ? `${text}Z` : text);
}

/** The key of a value that no schema describes. Each value speaks for itself, never for its column. */
export function plainSortKey(value: unknown): SortKey {
  if (typeof value === "number") return value;
  if (isEmptyValue(value)) return NaN;
  if (typeof value === "string") {
    const instant = isoInstant(value);
    return Number.isNaN(instant) ? value : instant;
  }
  if (typeof value === "boolean" || typeof value === "bigint" || value instanceof Date) {
    return Number(value);
  }
  return plainText(value);
}

/** The words and numbers inside any value. */
export function plainText(value: unknown, depth = 0): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint") {
    return String(value);
  }
  if (value instanceof Date) return isEmptyValue(value) ? "" : value.toISOString();
  // The limit ends a cycle, such as a record that points back to its parent.
  if (typeof value !== "object" || value === null || depth > 3) return "";
  return Object.values(value)
    .map((item) => plainText(item, depth + 1))
    .filter((text) => text !== "")
    .join(", ");
}
