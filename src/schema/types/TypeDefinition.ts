import type { Loader } from "../../base/Loader.js";
import type { ValidationMessages } from "../../i18n/en/validation.js";
import type { Option, Options } from "../../values/options.js";
import type { ParsedDate } from "../../values/parseDate.js";
import type { ParsedNumber } from "../../values/parseNumber.js";
import type { ScalarNode } from "../model/node.js";
import type { Hints, ItemSettings } from "../sources/config/settings.generated.js";
import type { Schema } from "../sources/json/keywords.js";

export interface TypeContext {
  locale: string;
  /** The zone of date-times whose field names none. */
  timezone: string;
  messages: ValidationMessages;
  translate: (text: string) => string;
}

export type OptionReader = (text: string) => Option | undefined;

/** The parsers are handed in, so that a page which only shows values does not load them. */
export interface ParseContext extends TypeContext {
  parseDate: (text: string, locale: string) => ParsedDate;
  parseNumber: (text: string, locale: string) => ParsedNumber;
  /** Kept by a job that reads many texts in one language, so that options are indexed once. */
  optionReaders?: Map<Options, OptionReader>;
}

/** What is wrong with a value. `rule` is the key under which a `message` hint replaces the text. */
export interface RuleError {
  rule: string;
  message: string;
}

export type Parsed = { ok: true; value: unknown } | { ok: false; message: string };

/** What a type's value is. "choices" and "texts" are always lists, and a "date" may be stored as a Date. */
export type Holds =
  | "text"
  | "texts"
  | "number"
  | "boolean"
  | "date"
  | "choice"
  | "choices"
  | "file"
  | "anything";

/** What a JSON Schema that names no type says about a value. See `cluesOf`. */
export type Clue =
  | "resource"
  | "source"
  | "boolean"
  | "manyOptions"
  | "options"
  | "currency"
  | "integer"
  | "number"
  | `format:${string}`
  | "mask"
  | "writeOnly"
  | "text"
  | "shortSet"
  | "set";

/** How a cell departs from plain text. It is data, so that a table loads no input to draw it. */
export interface CellLook {
  href?: string;
  opensNewTab?: boolean;
  /** The text reads left to right in any language. */
  isLeftToRight?: boolean;
  /** Symbols shown in place of the text, with the words that a screen reader says for them. */
  picture?: { symbols: string; label: string; className: string };
  /** The address of a thumbnail that is shown in place of the text. */
  image?: string;
  /** A CSS colour that is shown before the text. */
  swatch?: string;
}

/** What `config.schema.json` tells an editor, such as the playground's builder. */
export interface EditorEntry {
  label: string;
  group: "Text" | "Numbers" | "Dates" | "Choices" | "Codes" | "Other";
  /** The config format's shared settings that suit it. */
  words: readonly (keyof ItemSettings)[];
  /** The settings that a new field starts with. */
  starter?: Hints;
}

/** What an app's type adds to the built-in type that it is based on. */
export interface AppParts {
  base: string;
  hasFormat: boolean;
  /** Tried before the base's `parse`, to which it leaves a text by returning undefined. */
  parse: (text: string, node: ScalarNode, context: TypeContext) => Parsed | undefined;
  /** React components, which only the renderers can name the type of. */
  Input: unknown;
  Cell: unknown;
}

type SettingShapes = Readonly<Record<string, Schema>>;

/**
 * All that a field type means, for the form, the cell, the filter and CSV alike. Its functions
 * deal with one value that is not null; a node that is `multiple` holds a list of them.
 */
export interface TypeDefinition<
  Held extends Holds = Holds,
  Own extends SettingShapes = SettingShapes,
> {
  holds: Held;
  editor: EditorEntry;
  /** Its own config keys, beyond the format's shared ones. As `Own`, they type a config too. */
  settings?: Own;
  /** The clues that select it where no type is named. */
  inferredFrom?: readonly Clue[];
  /**
   * Set on a type whose name apps may already use for a widget of their own. A `widget` hint then
   * names the type only on a schema that passes this test.
   */
  suits?: (schema: { whole: boolean; min: unknown; max: unknown }) => boolean;
  /** An array of its values is one input, not a row for each. */
  takesLists?: boolean;
  /** It has a value but no input. */
  isHidden?: boolean;
  /** Its value is the id of a record in the resource that the `resource` hint names. */
  isReference?: boolean;
  /** One line of any text. It can name a record, and its default can be a placeholder. */
  isPlainText?: boolean;
  /** A record's page renders its text as Markdown. */
  isMarkdown?: boolean;
  /** Its text may be a whole file, which is too large for a draft. */
  mayEmbedFile?: boolean;
  /** A column may restyle its numbers: years without separators, decimals by the step. */
  isPlainNumber?: boolean;
  /** Which spellings of dates and times a file, a search and a filter accept. */
  temporal?: "day" | "clock" | "moment";
  /** Code that `format` and `parse` use once it has been downloaded. */
  loader?: Loader<unknown>;
  /** Whether its input can hold a value, valid or not. @default any value of the right JSON type */
  fits?: (value: unknown, node: ScalarNode) => boolean;
  /** A new record's value, or undefined to use the `default` as it is. */
  start?: (node: ScalarNode, timezone: string | undefined) => unknown;
  /** A `default` that stands for the present, which only a form fills in. */
  presentWord?: string;
  cell?: (value: unknown, node: ScalarNode, context: TypeContext) => CellLook | undefined;
  /** Set on an app's type. */
  app?: AppParts;
  /** Never shown in a table, exported or saved in a draft. */
  secret?: boolean;
  /** A field config must give one of these settings. */
  needs?: readonly string[];
  /** What `min` and `max` may be. */
  bounds?: { name: string; accepts: (bound: unknown) => boolean; usualMax?: number };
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
