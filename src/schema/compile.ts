import { logicChecks } from "./expressions/logicChecks.js";
import type { InferInput, InferValue, WithTypes } from "./inference/values.js";
import { buildModel } from "./model/build.js";
import type { CompiledModel } from "./model/CompiledModel.js";
import type {
  CompileOptions,
  FieldTypeOptions,
  JsonSchema,
  Model,
  SchemaSource,
} from "./model/model.js";
import type { Checks } from "./sources/Checks.js";
import { advise } from "./sources/json/advise.js";
import type { FieldType } from "./types/FieldType.js";

const allChecks: Checks = { ...logicChecks, advise };

/** `compile`, but with the nodes of `previous` for as long as the source's content is the same. */
export function recompile(
  source: unknown,
  options: CompileOptions,
  previous?: Model,
): CompiledModel {
  return buildModel(source, options, allChecks, previous);
}

/**
 * Turns a field config, a JSON Schema or a Zod schema into a Model.
 * @throws {SchemaError} with every error that the source has.
 */
export function compile<const Source extends SchemaSource, Types extends FieldType = never>(
  source: Source,
  options?: CompileOptions<Types>,
): Model<InferValue<Source, Types>, InferInput<WithTypes<Source, Types>>>;
export function compile(source: SchemaSource, options: CompileOptions = {}): Model {
  return recompile(source, options);
}

/**
 * A source as JSON Schema, with its hints under `x-ui`.
 * @throws {SchemaError} as `compile` does.
 */
export function toJsonSchema(
  source: SchemaSource,
  { fieldTypes }: FieldTypeOptions = {},
): JsonSchema {
  const { root } = recompile(source, { fieldTypes }).parts.set;
  if (typeof root === "boolean") return root ? {} : { not: {} };
  return structuredClone({ ...root });
}
