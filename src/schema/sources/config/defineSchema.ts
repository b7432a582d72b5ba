import type { ExpectedSchema } from "../../inference/ExpectedSchema.js";
import type { CheckedValue } from "../../inference/checked.js";
import type { UsesTypes } from "../../inference/values.js";
import type { FieldType } from "../../types/FieldType.js";
import type { SchemaConfig } from "./format.js";

/** Returns a field config as it is, with the literal type from which its value's type is inferred. */
export function defineSchema<const Config extends SchemaConfig>(
  config: CheckedValue<Config, ExpectedSchema<Config, SchemaConfig>>,
): Config;
/** The same, for a config that uses the app's field types. They are given for their TypeScript types. */
export function defineSchema<
  Types extends FieldType,
  const Config extends SchemaConfig<NoInfer<Types>>,
>(
  config: CheckedValue<Config, ExpectedSchema<Config & UsesTypes<Types>, SchemaConfig<Types>>>,
  options: {
    /** The app's own field types that the config uses. */
    fieldTypes: readonly Types[];
  },
): Config & UsesTypes<Types>;
export function defineSchema(config: unknown): unknown {
  return config;
}
