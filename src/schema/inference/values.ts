import type { FieldType } from "../types/FieldType.js";
import type { BuiltInTypes, ScalarType } from "../types/registry.js";

export type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

type OptionValue<Entry> = Entry extends { options: readonly (infer Inner)[] }
  ? OptionValue<Inner>
  : Entry extends { value: infer Value }
    ? Value
    : Entry;

type Choice<F> = F extends { options: readonly (infer Entry)[] }
  ? OptionValue<Entry>
  : string | number;

type Attachment<F> = F extends { as: "dataUrl" }
  ? string
  : F extends { as: "upload" }
    ? unknown
    : File;

type OneOrMany<F, Value> = F extends { multiple: true } ? Value[] : Value;

interface ValueByHolds<F> {
  text: string;
  texts: string[];
  number: number;
  boolean: boolean;
  date: F extends { as: "date" } ? Date : string;
  choice: OneOrMany<F, Choice<F>>;
  choices: Choice<F>[];
  file: OneOrMany<F, Attachment<F>>;
  anything: unknown;
}

/** The names of an app's field types, as far as they are known. */
export type TypeNames<Types> =
  Types extends FieldType<infer Name> ? (string extends Name ? never : Name) : never;

type NamedValue<F, Name, Types> =
  Name extends TypeNames<Types>
    ? Types extends FieldType<Name & string, infer Value>
      ? Value
      : never
    : Name extends ScalarType
      ? ValueByHolds<F>[BuiltInTypes[Name]["holds"]]
      : string extends Name
        ? string
        : unknown;

type ScalarValue<F, Types> = F extends { type: infer Name }
  ? NamedValue<F, Name, Types>
  : F extends { options: unknown }
    ? OneOrMany<F, Choice<F>>
    : string;

type PresentValue<F, Types> = F extends { fields: readonly (infer Inner)[] }
  ? ObjectValue<Inner, Types>
  : F extends { of: infer Item }
    ? FieldValue<Item, Types>[]
    : ScalarValue<F, Types>;

type FieldValue<F, Types> = PresentValue<F, Types> | (F extends { nullable: true } ? null : never);

export type NameOf<F> = F extends { name: infer Name extends string } ? Name : never;

type AlwaysThere<F> = Exclude<Extract<F, { required: true }>, { visibleWhen: string }>;

type ObjectValue<F, Types> = Flatten<
  { [One in AlwaysThere<F> as NameOf<One>]: FieldValue<One, Types> } & {
    [One in Exclude<F, AlwaysThere<F>> as NameOf<One>]?: FieldValue<One, Types>;
  }
>;

/** Carries the app's field types from `defineSchema` to `InferValue`, and is never set. */
export interface UsesTypes<Types> {
  readonly "~fieldTypes"?: Types;
}

export type TypesOf<Source> = "~fieldTypes" extends keyof Source
  ? NonNullable<Source["~fieldTypes"]>
  : never;

/** The type of the values that a schema lets through. `Types` are the app's own field types. */
export type InferValue<Source, Types = never> = Source extends {
  "~standard": { types?: { output: infer Output } | undefined };
}
  ? Output
  : Source extends { fields: readonly (infer F)[] }
    ? string extends NameOf<F>
      ? Record<string, unknown>
      : ObjectValue<F, Types | TypesOf<Source>>
    : unknown;

/** A source together with the field types that a `fieldTypes` prop adds to it. */
export type WithTypes<Source, Types> = [TypeNames<Types>] extends [never]
  ? Source
  : Source & UsesTypes<Types | TypesOf<Source>>;

/** The settings that decide a value's type, and the type of each once it is no longer a literal. */
interface Widened {
  type: string;
  as: string;
  multiple: boolean;
  options: never;
  fields: never;
  of: never;
}

type UnknownSettings<F> = {
  [Key in keyof F & keyof Widened]: undefined extends F[Key]
    ? Key
    : [Widened[Key]] extends [never]
      ? never
      : Widened[Key] extends F[Key]
        ? Key
        : never;
}[keyof F & keyof Widened];

type PresentInput<F, Types> = F extends { fields: readonly (infer Inner)[] }
  ? ObjectInput<Inner, Types>
  : F extends { of: infer Item }
    ? FieldInput<Item, Types>[]
    : F extends { computed: string; type?: undefined; options?: undefined }
      ? unknown
      : ScalarValue<F, Types>;

/** Unlike `FieldValue`, it never guesses: what the config's type leaves open is `unknown`. */
type FieldInput<F, Types> = F extends unknown
  ? [UnknownSettings<F>] extends [never]
    ? PresentInput<F, Types> | (F extends { nullable: true } ? null : never)
    : unknown
  : never;

type ObjectInput<F, Types> =
  string extends NameOf<F>
    ? unknown
    : Flatten<
        { [One in AlwaysThere<F> as NameOf<One>]: FieldInput<One, Types> } & {
          [One in Exclude<F, AlwaysThere<F>> as NameOf<One>]?: FieldInput<One, Types>;
        }
      >;

/** The type of the values that a schema takes in, before any transform. */
export type InferInput<Source> = unknown extends Source
  ? unknown
  : Source extends { "~standard": { types?: { input: infer Input } | undefined } }
    ? "~input" extends keyof Source
      ? Source["~input"] extends ((input: infer Compiled) => void) | undefined
        ? Compiled
        : unknown
      : Input
    : Source extends { fields: readonly (infer F extends { name: string })[] }
      ? ObjectInput<F, TypesOf<Source>>
      : unknown;

/** Objects that are one value, with no fields of their own. */
export type Atom = Date | Blob | ((...args: never) => unknown);

/** A value that is being edited: any part may be missing or null. */
export type Draft<Value> = unknown extends Value
  ? unknown
  : Value extends boolean
    ? boolean
    : Value extends string | number | Atom
      ? Value
      : Value extends readonly (infer Item)[]
        ? readonly (Draft<Item> | null | undefined)[]
        : { -readonly [Key in keyof Value]?: Draft<Value[Key]> | null | undefined };

type RootDraft<Input> = Input extends Atom | string | number | boolean | null
  ? Draft<Input> | null | undefined
  : Draft<Input>;

/**
 * The type of a form's value while it is being edited: what the schema takes in, before any
 * transform, with every field optional and nullable. It may be invalid.
 */
export type InferDraft<Source> = RootDraft<InferInput<Source>>;
