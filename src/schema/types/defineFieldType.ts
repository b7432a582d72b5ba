import { isEqual } from "../../base/equality.js";
import type { JsonSchema } from "../model/model.js";
import type { ScalarNode } from "../model/node.js";
import { item } from "../sources/config/shapes.generated.js";
import { isSchemaObject, type Schema } from "../sources/json/keywords.js";
import { quote } from "../suggest.js";
import type { FieldType } from "./FieldType.js";
import type { FieldTypeInputProps } from "./inputProps.js";
import { builtInType, containerTypes, type BuiltInTypes, type ScalarType } from "./registry.js";
import { settingsOf, type Settings, type SettingValues } from "./settings.js";
import { fitsType } from "./traits.js";
import type { AppParts, RuleError, TypeContext, TypeDefinition } from "./TypeDefinition.js";

/** What a field type's `format`, `parse` and `validate` are told about the field. */
export interface FieldTypeContext<Own = Settings> {
  /** The values of the type's own settings on this field. */
  settings: Own;
  /** The language and region for numbers and dates, such as "de-DE". */
  locale: string;
  /** The IANA zone of date-times whose field names none. */
  timezone: string;
}

/** What a field type's `Cell` is given. */
export interface FieldTypeCellProps<Value = unknown, Own = Settings> extends FieldTypeContext<Own> {
  /** The stored value. It is never absent or null. */
  value: Value;
  /** The value as `format` writes it. */
  text: string;
}

/** A React component. */
type Component<Props> = ((props: Props) => unknown) | (new (props: Props) => unknown);

interface Behaviour<Value, Own> {
  /**
   * The value as people read it, in cells, record pages, search and files. If it throws, the
   * base's text is shown.
   * @default the base's
   */
  format?: (value: Value, context: FieldTypeContext<Own>) => string;
  /** Reads text from a file or a filter. Return undefined to leave it to the base, or throw to refuse it. */
  parse?: (text: string, context: FieldTypeContext<Own>) => Value | null | undefined;
  /**
   * Returns an error's text, or undefined. It runs besides the base's checks, and what it throws
   * is the error shown.
   */
  validate?: (
    value: Value,
    context: FieldTypeContext<Own>,
  ) => string | undefined | Promise<string | undefined>;
  /** A component that edits the value. @default the base's input */
  Input?: Component<FieldTypeInputProps<Value, Own>>;
  /**
   * A component that shows a value in a table and on a record's page. If it throws, the text is
   * shown.
   * @default the text of `format`
   */
  Cell?: Component<FieldTypeCellProps<Value, Own>>;
}

interface Identity<Name, Base, Shapes> {
  /**
   * What a config's `type`, or a `widget` hint, calls it: any name but "object" and "list". It
   * wins over a built-in type of that name.
   */
  name: Name;
  /** The built-in type whose value, checks, order and filter it starts from. */
  base: Base;
  /**
   * Its own config keys, each as JSON Schema. A `default` is filled in, and an unknown or mistyped
   * key is an error in the schema.
   */
  settings?: Shapes;
}

interface ValueByHolds {
  text: string;
  texts: unknown;
  number: number;
  boolean: boolean;
  date: string | Date;
  choice: unknown;
  choices: unknown;
  file: unknown;
  anything: unknown;
}

type BaseValue<Base extends ScalarType> = ValueByHolds[BuiltInTypes[Base]["holds"]];

type Shapes = Readonly<Record<string, JsonSchema>>;
type Options = Identity<string, ScalarType, Shapes> & Behaviour<unknown, Settings>;

/** A config turns these into JSON Schema keywords, so they never reach a type's settings. */
const reservedWords = [...Object.keys(item), "label", "help", "readOnly", "widget", "fieldType"];

const bareNumber = /^\s*[-+]?[\d.,]*\d\s*$/;

function contextFor(node: ScalarNode, context: TypeContext): FieldTypeContext {
  return {
    settings: settingsOf(node),
    locale: context.locale,
    // Finding the machine's zone is slow, and few types ask for it.
    get timezone() {
      return context.timezone;
    },
  };
}

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

function readSettings({ name, settings = {} }: Options): Record<string, Schema> {
  const entries = Object.entries(settings).map(([key, shape]): [string, Schema] => {
    const place = `The setting ${quote(key)} of the field type ${quote(name)}`;
    if (reservedWords.includes(key))
      throw new Error(`${place} is a setting of every field. Rename it.`);
    if (isSchemaObject(shape)) return [key, shape];
    throw new Error(`${place} must be a JSON Schema, such as { type: "integer" }.`);
  });
  return Object.fromEntries(entries);
}

function formatter({ format }: Options, base: TypeDefinition): TypeDefinition["format"] {
  if (!format) return base.format;
  return (value, node, context) => {
    try {
      const text = fitsType(node, value) ? format(value, contextFor(node, context)) : undefined;
      if (typeof text === "string") return text;
    } catch {
      // One odd value must not take a table down, so it is shown as its base shows it.
    }
    return base.format(value, node, context);
  };
}

function parser({ parse, format }: Options, base: TypeDefinition): AppParts["parse"] {
  return (text, node, context) => {
    // A file or a filter may give the stored number, which a parser of symbols would misread.
    const mayBeStored = format !== undefined && base.holds === "number" && bareNumber.test(text);
    try {
      const value = parse?.(text, contextFor(node, context));
      if (value === undefined || value === null || isEqual(value, NaN)) return undefined;
      if (mayBeStored && node.definition.format(value, node, context) !== text.trim())
        return undefined;
      return { ok: true, value };
    } catch (error) {
      return mayBeStored ? undefined : { ok: false, message: messageOf(error) };
    }
  };
}

function checker({ validate }: Options, base: TypeDefinition): TypeDefinition["check"] {
  if (!validate) return base.check;
  return async (value, node, context): Promise<RuleError | undefined> => {
    const baseError = await base.check?.(value, node, context);
    if (baseError || !fitsType(node, value)) return baseError;
    try {
      const message = await validate(value, contextFor(node, context));
      return message ? { rule: "validate", message: context.translate(message) } : undefined;
    } catch (error) {
      return { rule: "validate", message: messageOf(error) };
    }
  };
}

/**
 * Defines a field type for the `fieldTypes` of `FormtableProvider`, `compile` and the like. Call
 * it outside any component.
 * @throws {Error} for a name, a base or a setting that can't be used.
 */
export function defineFieldType<
  const Name extends string,
  Base extends ScalarType,
  const Own extends Shapes = Record<never, never>,
>(
  options: Identity<Name, Base, Own> & NoInfer<Behaviour<BaseValue<Base>, SettingValues<Own>>>,
): FieldType<Name, BaseValue<Base>, SettingValues<Own>>;
export function defineFieldType(options: Options): FieldType {
  const { name, format, Input, Cell } = options;
  if (typeof name !== "string" || name === "" || containerTypes.some((one) => one === name)) {
    throw new Error(`A field type needs a name other than "object" or "list", not ${quote(name)}.`);
  }
  const base = builtInType(options.base).definition;
  const definition: TypeDefinition = {
    ...base,
    settings: { ...base.settings, ...readSettings(options) },
    suits: undefined,
    takesLists: base.takesLists ?? base.needs?.includes("source"),
    isHidden: base.isHidden && !Input,
    isPlainNumber: base.isPlainNumber && !format,
    isMarkdown: base.isMarkdown && !format && !Cell,
    cell: format ? undefined : base.cell,
    format: formatter(options, base),
    check: checker(options, base),
    app: {
      base: options.base,
      hasFormat: Boolean(format),
      parse: parser(options, base),
      Input,
      Cell,
    },
  };
  return { name, definition };
}
