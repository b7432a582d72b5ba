import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Path } from "../../base/path.js";
import type { Messages } from "../../i18n/messages.js";
import type { Hints, SchemaConfig } from "../sources/config/format.js";
import type { FieldType } from "../types/FieldType.js";
import type { PassedValues } from "../validation/PassedValues.js";
import type { Branch, Node } from "./node.js";

/** An error with a schema. `path` is its place in the source, such as `fields[2].type`. */
export interface Diagnostic {
  /** Its place in the schema, such as `fields[2].type`. */
  path: string;
  /** What is wrong. */
  message: string;
}

/** An error with a value. */
export interface FieldError {
  /** The path as text, such as `lines[0].qty`; empty for the value as a whole. */
  name: string;
  /** The keys that lead to the value. */
  path: Path;
  /** What is wrong, in words for the user. */
  message: string;
}

/** The language and time zone in which values are checked. */
export interface ValidateOptions {
  /** For numbers and dates inside messages. @default "en-US" */
  locale?: string;
  /** The zone in which "today" is read. @default this machine's */
  timezone?: string;
  /** A catalogue for the errors' texts, such as `formtable/locales/de`. @default English */
  messages?: Messages;
  /** Translates the schema's own texts, such as a rule's message. */
  translate?: (text: string) => string;
}

export interface ValidateInFullOptions extends ValidateOptions {
  /** The branches that the user chose for the value at a path. Their errors are the ones told. */
  chosen?: (path: Path) => readonly Branch[];
  /** What is in it is not checked again, and what passes is added. */
  passed?: PassedValues;
  /** The keywords' errors at other paths may be left out, which spares putting them into words. */
  isWanted?: (path: Path) => boolean;
}

/** An error with the name of the rule behind it, such as "required" or "minLength". */
export interface FieldErrorWithRule extends FieldError {
  rule: string;
}

export interface ValidationResult<Output = unknown> {
  errors: FieldErrorWithRule[];
  /** The value after the schema's transforms. It means nothing while there are errors. */
  output: Output;
}

export interface FieldTypeOptions<Types extends FieldType = FieldType> {
  /** The app's own field types, from `defineFieldType`. A compiled Model remembers its own. */
  fieldTypes?: readonly Types[];
}

/** The options of `compile`, which forms and tables take as props. */
export interface CompileOptions<
  Types extends FieldType = FieldType,
> extends FieldTypeOptions<Types> {
  /** Hints by data pointer, with `*` for any item or entry. They win over the schema's own. */
  ui?: Readonly<Record<string, Hints>>;
  /** Documents that `$ref` may name, by URI. Nothing is ever fetched. */
  refs?: Readonly<Record<string, unknown>>;
}

/** A compiled schema. It validates values without React, and can be passed wherever a schema is. */
export interface Model<Output = unknown, Input = unknown> extends StandardSchemaV1<
  unknown,
  Output
> {
  /** Carries the source's input type for inference, and is never set. */
  // Written as a method, so that Models are compared by their output alone.
  "~input"?(input: Input): void;
  /** Warnings: the schema works, though perhaps not as its author meant. */
  readonly diagnostics: readonly Diagnostic[];
  /** Resolves to an empty list for a valid value. */
  validate(value: unknown, options?: ValidateOptions): Promise<FieldError[]>;
  /**
   * Stays the same object while the schema's content does.
   * @internal
   */
  readonly root: Node;
  /** @internal */
  readonly sourceKind: "config" | "jsonSchema" | "standard";
  /**
   * `validate`, with what a form needs besides.
   * @internal
   */
  validateInFull(
    value: unknown,
    options?: ValidateInFullOptions,
  ): Promise<ValidationResult<Output>>;
}

/** A JSON Schema, as an object. */
export type JsonSchema = { readonly [keyword: string]: unknown };

/** A field config, a JSON Schema, a Zod (or other Standard) schema, or a compiled Model. */
export type SchemaSource = SchemaConfig | JsonSchema | StandardSchemaV1 | Model | boolean | object;
