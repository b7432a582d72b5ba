import type { CheckedProps, OnceKnown, Retyped } from "../../schema/inference/checked.js";
import type { ExpectedSchema } from "../../schema/inference/ExpectedSchema.js";
import type { ExpectedValue } from "../../schema/inference/ExpectedValue.js";
import type { ExpectedIdentifier, KeyOf, ValueAt } from "../../schema/inference/names.js";
import type { DidYouMean, Meant } from "../../schema/inference/typos.js";
import type { Draft, InferDraft, InferInput, WithTypes } from "../../schema/inference/values.js";
import type { SchemaSource } from "../../schema/model/model.js";
import type { FieldCheck } from "./options.js";

type CheckedField<Value> = unknown extends Value
  ? unknown
  : [Value] extends [never]
    ? unknown
    : Draft<NonNullable<Value>>;

/** A key may also be a `check` hint, which Zod's types don't show, so only a typo is refused. */
type TypoError<Name extends string, Known> = Name extends Known
  ? unknown
  : [Meant<Name, Known>] extends [never]
    ? unknown
    : `'${Name}' is not a field.${DidYouMean<Name, Known>}`;

type ExpectedChecks<Name extends string, Source, Input = InferInput<Source>> = string extends Name
  ? Readonly<Record<string, FieldCheck<unknown, InferDraft<Source>>>>
  : {
      readonly [Key in Name]?: FieldCheck<CheckedField<ValueAt<Input, Key>>, InferDraft<Source>> &
        OnceKnown<Input, TypoError<Key, KeyOf<Input>>, unknown>;
    };

/** The options of a form, each checked against the schema. */
export type CheckedOptions<
  Options,
  Source,
  Value,
  Defaults,
  Id,
  Check extends string,
  Types,
> = CheckedProps<
  {
    schema: Source;
    value?: Value;
    defaultValues?: Defaults;
    identifier?: Id;
    checks?: Record<Check, unknown>;
    fieldTypes?: readonly Types[];
  },
  Retyped<
    Options,
    {
      schema: ExpectedSchema<WithTypes<Source, Types>, SchemaSource>;
      value: ExpectedValue<Value, InferInput<WithTypes<Source, Types>>, "loaded">;
      defaultValues: ExpectedValue<Defaults, InferInput<WithTypes<Source, Types>>, "written">;
      identifier: ExpectedIdentifier<Id, Value, InferInput<Source>>;
      checks: ExpectedChecks<Check, WithTypes<Source, Types>>;
    }
  >,
  Source
>;
