import { isList, isPlainObject } from "../../../base/objects.js";
import type { Model } from "../../../schema/model/model.js";
import { fold } from "../../../values/text.js";
import { nameReader } from "../../engine/reader.js";
import { runQuery } from "../../engine/runQuery.js";
import { isEmptyValue, isoInstant, plainText } from "../../engine/sortKey.js";
import type { Filter, Sort } from "../../query.js";
import { leafNamed } from "../../records/leaves.js";
import type { CallOptions, DataRecord } from "../provider.js";
import { engineOptions } from "../queryRecords.js";

// These checks are lenient, since a server has its own zone, collation and types. They refuse only
// what no server could mean.

/** The most by which a server's day can differ from the user's. */
const zoneSlack = 26 * 3_600_000;
const dayLength = 86_400_000;

/** A number, or a decimal that came as text. */
export function toNumber(value: unknown): number {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  return typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : NaN;
}

function toInstant(value: unknown): number {
  return isoInstant(value instanceof Date ? plainText(value) : String(value));
}

function isWithin(value: unknown, bound: number | string | undefined, sign: 1 | -1): boolean {
  if (bound === undefined) return true;
  if (isEmptyValue(value)) return false;
  const difference = toNumber(value) - toNumber(bound);
  if (!Number.isNaN(difference)) return sign * difference >= 0;
  const areDays = [value, bound].every((each) => plainText(each).length === 10);
  const slack = areDays ? 0 : zoneSlack + (sign < 0 ? dayLength : 0);
  return !(sign * (toInstant(value) - toInstant(bound)) < -slack);
}

export function isAlike(held: unknown, wanted: unknown): boolean {
  if (isEmptyValue(held) || isEmptyValue(wanted)) return isEmptyValue(held) && isEmptyValue(wanted);
  if (isList(held)) return held.some((item) => isAlike(item, wanted));
  // A related record may stand in place of its id, and a label beside its value.
  if (isPlainObject(held)) return isAlike(held.id ?? held.value ?? Object.values(held), wanted);
  if (fold(plainText(held)) === fold(plainText(wanted))) return true;
  const number = toNumber(held);
  const isExact = Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  return (isExact && number === toNumber(wanted)) || toInstant(held) === toInstant(wanted);
}

function valueMayMatch(value: unknown, filter: Filter): boolean {
  switch (filter.op) {
    case "contains":
      return fold(plainText(value)).includes(fold(filter.value.trim()));
    case "range":
      return isWithin(value, filter.min, 1) && isWithin(value, filter.max, -1);
    case "anyOf":
      return filter.values.length === 0 || filter.values.some((wanted) => isAlike(value, wanted));
    case "is":
      return isAlike(value, filter.value);
    case "empty":
      return isEmptyValue(value) === filter.value;
  }
}

/** Whether a row passes a filter, by its stored value or by the text that it is shown as. */
export function mayMatch(
  row: DataRecord,
  [key, filter]: readonly [key: string, filter: Filter],
  options: CallOptions | undefined,
): boolean {
  if (valueMayMatch(nameReader(key)(row), filter)) return true;
  return runQuery([row], { filters: { [key]: filter } }, engineOptions(options)).total === 1;
}

/** Whether each word of a search is somewhere in a row. A server may rightly look elsewhere too. */
export function showsSearch(row: DataRecord, search: string): boolean {
  const text = fold(plainText(row));
  return fold(search)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** "doubtful" is an order that only the server could explain, such as that of an enum's values. */
export type Order = "ordered" | "doubtful" | "unordered";

type Compare = (a: unknown, b: unknown) => number;

const byCode = (a: string, b: string): number => Number(a > b) - Number(a < b);

function isMonotonic(runs: readonly unknown[][], compare: Compare, ascending: boolean): boolean {
  const sign = ascending ? 1 : -1;
  return runs.every((run) =>
    run.every((value, index) => index === 0 || sign * compare(run[index - 1], value) <= 0),
  );
}

function collations(locale: string | undefined): Compare[] {
  const variants = [{}, { ignorePunctuation: true }, { numeric: true }];
  const texts = [
    byCode,
    (a: string, b: string) => byCode(a.toLowerCase(), b.toLowerCase()),
    ...variants.map((more) => new Intl.Collator(locale, { sensitivity: "base", ...more }).compare),
  ];
  return texts.map((compare) => (a, b) => compare(plainText(a), plainText(b)));
}

/** The comparison on which all servers agree, where there is one. */
function certainOrder(
  values: unknown[],
  key: string,
  model: Model | undefined,
): Compare | undefined {
  const node = model && leafNamed(model.root, key)?.node;
  const scalar = node?.kind === "scalar" ? node : undefined;
  if (scalar?.options || scalar?.definition.isReference) return undefined;
  const isNumber = (value: unknown): boolean =>
    !Number.isNaN(toNumber(value)) &&
    (typeof value !== "string" || scalar?.definition.order === "number");
  if (values.every(isNumber)) return (a, b) => toNumber(a) - toNumber(b);
  if (values.some((value) => Number.isNaN(toInstant(value)))) return undefined;
  return (a, b) => toInstant(a) - toInstant(b);
}

/** One sort key's values, in runs of rows that tie on the keys before it. Empty values are left out. */
export function runsOf(
  rows: readonly DataRecord[],
  sorts: readonly Sort[],
  index: number,
): unknown[][] {
  const earlier = sorts.slice(0, index).map(({ columnKey }) => nameReader(columnKey));
  const read = nameReader(sorts[index]?.columnKey ?? "");
  const runs: unknown[][] = [];
  let last: string | undefined;
  for (const row of rows) {
    const tie = JSON.stringify(earlier.map((readEarlier) => plainText(readEarlier(row))));
    if (tie !== last) runs.push([]);
    last = tie;
    if (!isEmptyValue(read(row))) runs.at(-1)?.push(read(row));
  }
  return runs;
}

export function orderOf(
  runs: readonly unknown[][],
  sort: Sort,
  options: CallOptions | undefined,
): Order {
  const certain = certainOrder(runs.flat(), sort.columnKey, options?.model);
  if (certain) return isMonotonic(runs, certain, sort.ascending) ? "ordered" : "unordered";
  const fits = collations(options?.locale).some((each) => isMonotonic(runs, each, sort.ascending));
  return fits ? "ordered" : "doubtful";
}
