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

interface ValueByType<F> {
  number: number;
  integer: number;
  money: number;
  range: number;
  checkbox: boolean;
  switch: boolean;
  select: OneOrMany<F, Choice<F>>;
  combobox: OneOrMany<F, Choice<F>>;
  radio: Choice<F>;
  reference: OneOrMany<F, string | number>;
  multiselect: Choice<F>[];
  checkboxes: Choice<F>[];
  file: OneOrMany<F, Attachment<F>>;
  datetime: F extends { as: "date" } ? Date : string;
  date: F extends { as: "date" } ? Date : string;
  hidden: unknown;
}

type ScalarValue<F> = F extends { type: infer Type }
  ? Type extends keyof ValueByType<F>
    ? ValueByType<F>[Type]
    : string
  : F extends { options: unknown }
    ? Choice<F>
    : string;

type PresentValue<F> = F extends { fields: readonly (infer Inner)[] }
  ? ObjectValue<Inner>
  : F extends { of: infer Item }
    ? FieldValue<Item>[]
    : ScalarValue<F>;

type FieldValue<F> = PresentValue<F> | (F extends { nullable: true } ? null : never);

type NameOf<F> = F extends { name: infer Name extends string } ? Name : never;

type AlwaysThere<F> = Exclude<Extract<F, { required: true }>, { visibleWhen: string }>;

type ObjectValue<F> = Flatten<
  { [One in AlwaysThere<F> as NameOf<One>]: FieldValue<One> } & {
    [One in Exclude<F, AlwaysThere<F>> as NameOf<One>]?: FieldValue<One>;
  }
>;

/** The type of the values that a schema lets through. */
export type InferValue<Source> = Source extends {
  "~standard": { types?: { output: infer Output } | undefined };
}
  ? Output
  : Source extends { fields: readonly (infer F)[] }
    ? string extends NameOf<F>
      ? Record<string, unknown>
      : ObjectValue<F>
    : unknown;

/** Returns a field config as it is, with the literal type from which its value's type is inferred. */
export function defineSchema<const Config extends SchemaConfig>(config: Config): Config {
  return config;
}
