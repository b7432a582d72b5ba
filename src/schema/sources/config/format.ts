import * as z from "zod/mini";
import type { FieldType } from "../../types/FieldType.js";
import type { ScalarType } from "../../types/registry.js";

// The one definition of the field config and of `x-ui` hints. Types, checks and
// config.schema.json all come from it. After a change, run `npm run generate`. The
// names of field types, and their own settings, come from the registry in schema/types.

const text = z.optional(z.string());
const flag = z.optional(z.boolean());
const count = z.optional(z.int().check(z.gte(0)));
const positive = z.optional(z.number().check(z.gt(0)));
const bound = z.optional(z.union([z.number(), z.string()]));

export const optionFormat = z.strictObject({
  label: z.string(),
  value: z.unknown(),
  id: z.optional(z.union([z.string(), z.number()])),
});

export const optionGroupFormat = z.strictObject({
  optgroup: z.string(),
  options: z.readonly(z.array(z.union([optionFormat, z.string(), z.number()]))),
});

export const columnFormat = z.strictObject({
  key: z.string(),
  label: text,
  width: positive,
  pin: z.optional(z.enum(["left", "right"])),
  sortable: flag,
  hidden: flag,
  total: z.optional(z.enum(["sum", "average", "min", "max", "count"])),
});

export const sectionFormat = z.strictObject({
  title: z.string(),
  description: text,
  fields: z.readonly(z.array(z.string())),
});

export const layoutFormat = z.strictObject({
  type: z.enum(["sections", "tabs", "wizard"]),
  sections: z.readonly(z.array(sectionFormat).check(z.minLength(1))),
});

export const ruleFormat = z.strictObject({
  assert: z.string(),
  message: z.string(),
  field: text,
});

/** The words that a field config and `x-ui` share. */
const shared = {
  label: text,
  help: text,
  tooltip: text,
  placeholder: text,
  autoComplete: text,
  size: z.optional(z.enum(["xs", "s", "m", "l"])),
  qualifierStart: text,
  qualifierEnd: text,
  span: z.optional(z.int().check(z.gte(1), z.lte(12))),
  readOnly: flag,

  min: bound,
  max: bound,
  step: positive,
  length: z.optional(z.int().check(z.gte(1))),
  mask: text,
  prefix: text,
  pin: flag,
  align: z.optional(z.enum(["left", "center", "right"])),
  extent: z.optional(z.enum(["low", "mid", "high"])),
  trim: flag,
  currency: text,
  country: text,
  timezone: text,
  offset: text,

  options: z.optional(
    z.readonly(z.array(z.union([optionFormat, optionGroupFormat, z.string(), z.number()]))),
  ),
  emptyLabel: text,
  source: text,
  dependsOn: z.optional(z.readonly(z.array(z.string()))),
  resource: text,

  accept: text,
  maxSize: positive,
  maxFiles: positive,
  multiple: flag,
  iconOnly: flag,
  as: z.optional(z.enum(["file", "dataUrl", "upload", "date"])),

  visibleWhen: text,
  requiredWhen: text,
  readOnlyWhen: text,
  computed: text,
  rules: z.optional(z.readonly(z.array(ruleFormat))),
  check: text,
  message: z.optional(z.union([z.string(), z.record(z.string(), z.string())])),

  layout: z.optional(layoutFormat),
  display: z.optional(z.enum(["cards", "table"])),
  addLabel: text,
  canAdd: flag,
  canRemove: flag,
  canMove: flag,
  canDuplicate: flag,
  order: z.optional(z.readonly(z.array(z.string()))),
  columns: z.optional(z.readonly(z.array(z.union([z.string(), columnFormat])))),
  widget: text,
  fieldType: text,
};

export const hintsFormat = z.strictObject(shared);

/** The words that lower to JSON Schema keywords. */
const constraints = {
  type: text,
  required: flag,
  nullable: flag,
  default: z.optional(z.unknown()),
  const: z.optional(z.unknown()),
  minLength: count,
  maxLength: count,
  pattern: text,
};

// Nested fields are checked a level at a time, so that each error is reported at its own place.
const nested = z.array(z.unknown());

export const itemFormat = z.strictObject({
  ...shared,
  ...constraints,
  name: text,
  fields: z.optional(nested),
  of: z.optional(z.unknown()),
});

export const configFormat = z.strictObject({
  $schema: text,
  version: z.optional(z.literal(1)),
  title: text,
  description: text,
  fields: nested,
  columns: shared.columns,
  layout: shared.layout,
  rules: shared.rules,
});

export type Hints = z.infer<typeof hintsFormat>;
export type ColumnConfig = z.infer<typeof columnFormat>;
export type Layout = z.infer<typeof layoutFormat>;

interface NestedConfig<Types extends FieldType> extends Omit<
  z.infer<typeof itemFormat>,
  "type" | "fields" | "of"
> {
  fields?: readonly FieldConfig<Types>[];
  of?: ItemConfig<Types>;
}

interface BuiltInConfig<Types extends FieldType> extends NestedConfig<Types> {
  type?: ScalarType | "object" | "list";
}

type AppConfig<Types> =
  Types extends FieldType<infer Name, unknown, infer Settings>
    ? NestedConfig<never> & { type: Name } & Partial<Settings>
    : never;

export type ItemConfig<Types extends FieldType = never> = BuiltInConfig<Types> | AppConfig<Types>;

export type FieldConfig<Types extends FieldType = never> = ItemConfig<Types> & { name: string };

/** `Types` are the app's own field types that it may use, as in `SchemaConfig<typeof stars>`. */
export interface SchemaConfig<Types extends FieldType = never> extends Omit<
  z.infer<typeof configFormat>,
  "fields"
> {
  fields: readonly FieldConfig<Types>[];
}
