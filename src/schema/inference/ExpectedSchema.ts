import type { OwnSettings } from "../sources/config/format.js";
import type { ConfigSettings, ItemSettings } from "../sources/config/settings.generated.js";
import type { FieldType } from "../types/FieldType.js";
import type { ScalarType } from "../types/registry.js";
import type { IsComputed, OnceKnown } from "./checked.js";
import type { ExpectedValue } from "./ExpectedValue.js";
import type { DidYouMean, Meant } from "./typos.js";
import type { NameOf, TypeNames, TypesOf } from "./values.js";

type BuiltInName = ScalarType | "object" | "list";

/** The provider may hold types that are not known here, so any name passes but a typo. */
type ExpectedType<Name, Types> = Name extends BuiltInName | TypeNames<Types>
  ? Name | BuiltInName | TypeNames<Types>
  : [Meant<Name, BuiltInName | TypeNames<Types>>] extends [never]
    ? Name | BuiltInName | TypeNames<Types>
    : `'${Name & string}' is not a field type.${DidYouMean<Name, BuiltInName | TypeNames<Types>>}`;

/** As when a config is compiled, a widget's name stands for the type where none is named. */
type TypeOf<F> = F extends { type: infer Name }
  ? Name
  : F extends { fieldType: infer Name } | { widget: infer Name }
    ? Name
    : "object";

type AppSettings<Name, Types> =
  Types extends FieldType<Name & string, unknown, infer Settings> ? Settings : never;

/** The settings that a type adds, or "unknown" for a type that is not known here. */
type SettingsOf<Name, Types> = [Name] extends [TypeNames<Types>]
  ? AppSettings<Name, Types>
  : [Name] extends [ScalarType]
    ? OwnSettings<Name>
    : [Name] extends [BuiltInName]
      ? unknown
      : "unknown";

type ExpectedSetting<Given, Key extends keyof Given, Shared, Own> = Key extends keyof Own
  ? ExpectedValue<Given[Key], Own[Key], "written">
  : undefined extends Given[Key]
    ? unknown
    : Own extends "unknown"
      ? [Meant<Key, Shared>] extends [never]
        ? unknown
        : NoSetting<Key, Shared>
      : NoSetting<Key, Shared | keyof Own>;

type NoSetting<Key, Known> = `'${Key & string}' is not a setting.${DidYouMean<Key, Known>}`;

type OtherSettings<Given, Shared, Own> = {
  [Key in Exclude<keyof Given, Shared | `~${string}` | symbol>]?: ExpectedSetting<
    Given,
    Key,
    Shared,
    Own
  >;
};

type ExpectedShared<Given, Key, Wanted, Types> = Key extends keyof Given
  ? Key extends "fields"
    ? ExpectedFields<Given[Key], Types>
    : Key extends "of"
      ? ExpectedField<Given[Key], Types>
      : Key extends "type"
        ? ExpectedType<Given[Key], Types>
        : ExpectedValue<Given[Key], Wanted, "written">
  : Wanted;

/** Mapped over the format's own type, from which completion and hover docs come. */
type ExpectedSettings<Given, Shared, Own, Types> = {
  [Key in keyof Shared]: ExpectedShared<Given, Key, Shared[Key], Types>;
} & OtherSettings<Given, keyof Shared, Own>;

type ExpectedField<F, Types> = unknown extends F
  ? unknown
  : F extends object
    ? string extends keyof F | NameOf<F>
      ? F
      : ExpectedSettings<F, ItemSettings, SettingsOf<TypeOf<F>, Types>, Types>
    : F;

type ExpectedFields<Fields, Types> = Fields extends readonly (infer F)[]
  ? number extends Fields["length"]
    ? readonly ExpectedField<F, Types>[]
    : { readonly [Index in keyof Fields]: ExpectedField<Fields[Index], Types> }
  : Fields;

type ExpectedConfig<Source> = unknown extends Source
  ? Source
  : Source extends { "~standard": unknown }
    ? Source
    : Source extends { fields: readonly (infer F extends { name: string })[] }
      ? true extends (
          F extends unknown ? (IsComputed<NameOf<F>> extends true ? false : true) : never
        )
        ? ExpectedSettings<Source, ConfigSettings, unknown, TypesOf<Source>>
        : Source
      : Source;

/** What a schema must be. Only a field config of a literal type is checked, setting by setting. */
export type ExpectedSchema<Source, Usual> = OnceKnown<Source, ExpectedConfig<Source>, Usual>;
