import type { ValidationMessages } from "../../i18n/en/validation.js";
import type { ParsedNumber } from "../../values/parseNumber.js";
import type { ScalarNode, ValueType } from "../model/node.js";
import type { Hints } from "../sources/config/format.js";

export interface TypeContext {
  locale: string;
  /** The zone of moments whose field names none. */
  timezone: string;
  messages: ValidationMessages;
  translate: (text: string) => string;
}

/** The number parser is handed in, so that a page which only shows values does not load it. */
export interface ParseContext extends TypeContext {
  parseNumber: (text: string, locale: string) => ParsedNumber;
}

/** What is wrong with a value. `rule` is the key under which a `message` hint replaces the text. */
export interface RuleError {
  rule: string;
  message: string;
}

export type Parsed = { ok: true; value: unknown } | { ok: false; message: string };

/**
 * All that a field type means, for the form, the cell, the filter and CSV alike. Its functions
 * deal with one value that is not null; a node that is `multiple` holds a list of them.
 */
export interface TypeDefinition {
  valueType: ValueType;
  /** Set when the kind always holds a list. */
  multiple?: boolean;
  /** Never shown in a table, exported or saved in a draft. */
  secret?: boolean;
  /** A field config must give one of these settings. */
  needs?: readonly string[];
  /** What `min` and `max` may be. */
  bounds?: { name: string; accepts: (bound: unknown) => boolean };
  /** How values are ordered. "text" goes by what `format` shows. */
  order: "text" | "number" | "instant" | "boolean";
  /** What is ordered in place of the value, or of what `format` shows. */
  sortValue?: (value: unknown) => unknown;
  /** Set when a search looks at the stored text: it puts what was typed into that form. */
  searchText?: (typed: string) => string;
  filter: "contains" | "numberRange" | "dateRange" | "anyOf" | "is" | "empty";
  /** The JSON Schema keywords to which a field config of this type lowers. */
  schema: (hints: Hints) => Record<string, unknown>;
  /** What those keywords can't check, or can't put into plain words. */
  check?: (
    value: unknown,
    node: ScalarNode,
    context: TypeContext,
  ) => RuleError | undefined | Promise<RuleError | undefined>;
  /** The value as people read it. One of the wrong type is shown as it is. */
  format: (value: unknown, node: ScalarNode, context: TypeContext) => string;
  /** Reads text that is not empty, as typed or found in a file. */
  parse: (text: string, node: ScalarNode, context: ParseContext) => Parsed;
}
