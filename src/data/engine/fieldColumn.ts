import type { ScalarNode } from "../../schema/model/node.js";
import { momentBound, zoneOf } from "../../schema/types/times.js";
import type { TypeContext } from "../../schema/types/TypeDefinition.js";
import { plainText } from "../../values/text.js";
import { formatValue } from "../records/formatValue.js";
import type { Leaf } from "../records/leaves.js";
import { plainBoundKey, type QueryColumn } from "./column.js";
import { dayMatcher, momentMatcher, remembering } from "./dateMatchers.js";
import { numberOf, toExactNumber } from "./decimals.js";
import { figureStyle } from "./figureStyle.js";
import { numberMatcher } from "./numberMatcher.js";
import { pathReader } from "./reader.js";
import { isEmptyValue, plainSortKey, type SortKey } from "./sortKey.js";
import { textMatcher, type ValueTest } from "./textMatcher.js";

export interface FieldColumn extends QueryColumn {
  /** A value as its cell shows it. */
  format: (value: unknown) => string;
}

type Format = FieldColumn["format"];

/** A column that goes by the text that it shows. */
function textRules(format: Format): Omit<QueryColumn, "read"> {
  return {
    sortKey: (value) => (isEmptyValue(value) ? NaN : format(value) || NaN),
    boundKey: String,
    matcher(needle) {
      const matches = textMatcher(needle);
      return (value) => matches(format(value));
    },
  };
}

function scalarMatcher(
  needle: string,
  node: ScalarNode,
  format: Format,
  context: TypeContext,
): ValueTest | undefined {
  const { order, filter, searchText } = node.definition;
  if (searchText) {
    const stored = searchText(needle) || needle;
    return (value) => typeof value === "string" && value.includes(stored);
  }
  if (order === "number") return numberMatcher(needle, format);
  if (node.definition.temporal === "moment") {
    return momentMatcher(needle, format, zoneOf(node, context.timezone), context.locale);
  }
  if (filter === "dateRange") return dayMatcher(needle, format);
  const test = textRules(format).matcher(needle);
  if (order === "boolean" && !test?.(true) && !test?.(false)) return undefined;
  const hasFewValues = node.options !== undefined || order !== "text";
  return test && hasFewValues ? remembering(test) : test;
}

/** The quick matchers know how built-in types write values, which says nothing of an app's format. */
function shownOrStoredMatcher(needle: string, _node: ScalarNode, format: Format): ValueTest {
  const matches = textMatcher(needle);
  return (value) => matches(format(value)) || (!isEmptyValue(value) && matches(plainText(value)));
}

function numberKey(value: unknown): SortKey {
  const number = numberOf(value);
  return Number.isNaN(number) ? plainSortKey(value) : number;
}

/** An id that has been through a URL or a form is text, where the record's may be a number. */
function idText(value: unknown): unknown {
  return typeof value === "number" ? String(value) : value;
}

function scalarRules(
  node: ScalarNode,
  format: Format,
  context: TypeContext,
): Omit<QueryColumn, "read"> {
  const { order, sortValue } = node.definition;
  const findMatcher = node.definition.app?.hasFormat ? shownOrStoredMatcher : scalarMatcher;
  const matcher: QueryColumn["matcher"] = (needle) => findMatcher(needle, node, format, context);
  if (sortValue) {
    const sortKey = (value: unknown): SortKey =>
      isEmptyValue(value) ? NaN : plainSortKey(sortValue(value));
    return { matcher, sortKey, boundKey: sortKey };
  }
  if (order === "text") return { ...textRules(format), matcher };
  if (order === "number") return { matcher, sortKey: numberKey, boundKey: numberKey };
  if (node.definition.temporal !== "moment")
    return { matcher, sortKey: plainSortKey, boundKey: plainBoundKey };
  return {
    matcher,
    sortKey: plainSortKey,
    boundKey(bound, edge) {
      const moment = momentBound(bound, edge, zoneOf(node, context.timezone));
      if (!moment) return plainSortKey(bound);
      const isWholeDay = edge === "max" && !String(bound).includes(":");
      return moment.getTime() + (isWholeDay ? 999 : 0);
    },
  };
}

function scalarFormat(node: ScalarNode, name: string, usual: Format, context: TypeContext): Format {
  if (node.definition.format === plainText) {
    return (value) => (typeof value === "string" ? value : usual(value));
  }
  const style = figureStyle(node, name);
  if (!style) return usual;
  const figures = new Intl.NumberFormat(context.locale, { ...style, maximumFractionDigits: 20 });
  // A value that breaks its schema is still shown with every digit.
  const fits = (value: number): boolean => value === 0 || Math.abs(value) >= 0.0001;
  return (value) =>
    typeof value === "number" && fits(value) ? figures.format(value) : usual(value);
}

/** A column that is compared and searched as its field's type says. A secret reads as empty. */
export function fieldColumn(
  { node, name, path, isSecret }: Leaf,
  context: TypeContext,
): FieldColumn {
  const read = isSecret ? () => undefined : pathReader(path);
  const formatAny: Format = (value) => formatValue(node, value, context);
  const normalize = node.kind === "scalar" && node.definition.isReference ? idText : undefined;
  if (node.kind !== "scalar" || node.multiple) {
    return { read, normalize, format: formatAny, ...textRules(formatAny) };
  }
  const format = scalarFormat(node, name, formatAny, context);
  if (node.definition.holds !== "number") {
    return { read, normalize, format, ...scalarRules(node, format, context) };
  }
  const formatNumber: Format = (value) => format(toExactNumber(value));
  const rules = scalarRules(node, formatNumber, context);
  return { read, normalize: toExactNumber, format: formatNumber, ...rules };
}
