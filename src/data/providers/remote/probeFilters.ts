import { isEmptyValue, plainText } from "../../engine/sortKey.js";
import type { Filter } from "../../query.js";
import { leafNamed } from "../../records/leaves.js";
import type { CallOptions } from "../provider.js";
import { flattenOptions } from "../../../values/options.js";
import { isPrimitive } from "./dialect.js";
import { isAlike, toNumber } from "./rowChecks.js";

// A probe is a filter of the same shape as the user's, whose answer is known beforehand.

/** Text that no record holds. */
export const nonsense = "zqxjkwvzq";

const uuid = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A valid value where one is known, since a server may skip a parameter whose value is invalid. */
function otherValue(
  key: string,
  values: readonly unknown[],
  options: CallOptions | undefined,
): unknown {
  const node = options?.model && leafNamed(options.model.root, key)?.node;
  const choices = node?.kind === "scalar" && node.options ? flattenOptions(node.options) : [];
  const other = choices.find(({ value }) => !values.some((each) => isAlike(value, each)));
  const [first] = values;
  if (other) return other.value;
  if (typeof first === "boolean") return !first;
  if (!Number.isNaN(toNumber(first))) return 2 ** 31 - 1;
  return uuid.test(plainText(first)) ? "00000000-0000-4000-8000-000000000000" : nonsense;
}

/** A bound like `bound`, that lies past all of `held`. */
function boundPast(
  bound: number | string,
  held: readonly unknown[],
  sign: 1 | -1,
): number | string {
  if (typeof bound === "string" && Number.isNaN(toNumber(bound))) {
    return bound.replace(/^\d{4}-\d\d-\d\d/, sign > 0 ? "2999-01-01" : "1001-01-01");
  }
  const numbers = held.map(toNumber).filter(Number.isFinite);
  const furthest = numbers.reduce((a, b) => Math.max(a, sign * b), sign * toNumber(bound));
  return sign * (Math.floor(furthest) + 1);
}

/** Filters that the rows with the values `held` all fail. A server may know one bound and not the other. */
export function excludingFilters(
  [key, filter]: readonly [key: string, filter: Filter],
  held: readonly unknown[],
  options: CallOptions | undefined,
): Filter[] {
  switch (filter.op) {
    case "contains":
      return [{ op: "contains", value: nonsense }];
    case "range":
      return [
        ...(filter.min === undefined ? [] : [{ ...filter, min: boundPast(filter.min, held, 1) }]),
        ...(filter.max === undefined ? [] : [{ ...filter, max: boundPast(filter.max, held, -1) }]),
      ];
    case "anyOf": {
      const other = otherValue(key, filter.values, options);
      return [{ op: "anyOf", values: filter.values.slice(0, 2).map(() => other) }];
    }
    case "is":
    case "empty":
      return [{ op: filter.op, value: !filter.value }];
  }
}

/** Filters that a row with the value `held` passes. Of several values, it is once the first and once the last. */
export function includingFilters(filter: Filter, held: unknown): Filter[] {
  if (filter.op === "empty") return [{ op: "empty", value: isEmptyValue(held) }];
  const [value] = [held].flat();
  if (!isPrimitive(value) || value === "") return [];
  switch (filter.op) {
    case "contains":
      return [{ op: "contains", value: String(value).slice(0, 20) }];
    case "range":
      return [
        {
          op: "range",
          ...(filter.min !== undefined && { min: boundPast(filter.min, [value], -1) }),
          ...(filter.max !== undefined && { max: boundPast(filter.max, [value], 1) }),
        },
      ];
    case "anyOf": {
      const other = filter.values.find((each) => !isAlike(value, each));
      const lists =
        filter.values.length > 1
          ? [
              [value, other],
              [other, value],
            ]
          : [[value]];
      return lists.map((values) => ({ op: "anyOf", values }));
    }
    case "is":
      return typeof value === "boolean" ? [{ op: "is", value }] : [];
  }
}
