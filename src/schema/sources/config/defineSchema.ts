import type { FieldType } from "../../types/FieldType.js";
import type { BuiltInTypes, ScalarType } from "../../types/registry.js";
import type { SchemaConfig } from "./format.js";

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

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
  number: number;
  boolean: boolean;
  date: F extends { as: "date" } ? Date : string;
  choice: OneOrMany<F, Choice<F>>;
  choices: Choice<F>[];
  file: OneOrMany<F, Attachment<F>>;
  anything: unknown;
}

type NamedValue<F, Name, Types> = Name extends (Types extends FieldType<infer Own> ? Own : never)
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
    ? Choice<F>
    : string;

type PresentValue<F, Types> = F extends { fields: readonly (infer Inner)[] }
  ? ObjectValue<Inner, Types>
  : F extends { of: infer Item }
    ? FieldValue<Item, Types>[]
    : ScalarValue<F, Types>;

type FieldValue<F, Types> = PresentValue<F, Types> | (F extends { nullable: true } ? null : never);

type NameOf<F> = F extends { name: infer Name extends string } ? Name : never;

type AlwaysThere<F> = Exclude<Extract<F, { required: true }>, { visibleWhen: string }>;

type ObjectValue<F, Types> = Flatten<
  { [One in AlwaysThere<F> as NameOf<One>]: FieldValue<One, Types> } & {
    [One in Exclude<F, AlwaysThere<F>> as NameOf<One>]?: FieldValue<One, Types>;
  }
>;

/** Carries the app's field types from `defineSchema` to `InferValue`, and is never set. */
interface UsesTypes<Types> {
  readonly "~fieldTypes"?: Types;
}

type TypesOf<Source> = "~fieldTypes" extends keyof Source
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

/** Returns a field config as it is, with the literal type from which its value's type is inferred. */
export function defineSchema<const Config extends SchemaConfig>(config: Config): Config;
/** The same, for a config that uses the app's field types. They are given for their TypeScript types. */
export function defineSchema<
  Types extends FieldType,
  const Config extends SchemaConfig<NoInfer<Types>>,
>(config: Config, options: { fieldTypes: readonly Types[] }): Config & UsesTypes<Types>;
export function defineSchema(config: object): object {
  return config;
}
