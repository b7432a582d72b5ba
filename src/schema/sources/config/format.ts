import type { FieldType } from "../../types/FieldType.js";
import type { BuiltInTypes, ScalarType } from "../../types/registry.js";
import type { SettingValues } from "../../types/settings.js";
import type { ConfigSettings, ItemSettings } from "./settings.generated.js";

export type { ColumnConfig, Hints, Layout } from "./settings.generated.js";

// The settings are defined in scripts/config-format.ts. These types tie nested fields together,
// and add the names of field types. A member declared again keeps the hover docs of its base.

interface NestedConfig<Types extends FieldType> extends ItemSettings {
  fields?: readonly FieldConfig<Types>[];
  of?: ItemConfig<Types>;
}

type DeclaredSettings<Shapes> = string extends keyof Shapes
  ? unknown
  : Partial<SettingValues<Shapes>>;

/** The settings that one built-in type has of its own. */
export type OwnSettings<Name extends ScalarType> = DeclaredSettings<
  NonNullable<BuiltInTypes[Name]["settings"]>
>;

type OwnConfig<Types extends FieldType, Name = ScalarType> = Name extends ScalarType
  ? unknown extends OwnSettings<Name>
    ? never
    : NestedConfig<Types> & { type: Name } & OwnSettings<Name>
  : never;

interface BuiltInConfig<Types extends FieldType> extends NestedConfig<Types> {
  type?: ScalarType | "object" | "list";
}

type AppConfig<Types> =
  Types extends FieldType<infer Name, unknown, infer Settings>
    ? NestedConfig<never> & { type: Name } & Partial<Settings>
    : never;

export type ItemConfig<Types extends FieldType = never> =
  | BuiltInConfig<Types>
  // oxlint-disable-next-line typescript/no-redundant-type-constituents -- It is never until a built-in type has settings.
  | OwnConfig<Types>
  | AppConfig<Types>;

/** One field of a field config. */
export type FieldConfig<Types extends FieldType = never> = ItemConfig<Types> & { name: string };

/**
 * A field config: the fields of a form, a table or a resource. `Types` are the app's own field
 * types that it may use, as in `SchemaConfig<typeof stars>`.
 */
export interface SchemaConfig<Types extends FieldType = never> extends ConfigSettings {
  fields: readonly FieldConfig<Types>[];
}
