import { buildModel } from "./build.js";
import type { Checks } from "./Checks.js";
import type { CompiledModel } from "./CompiledModel.js";
import type { InferValue } from "./config/defineSchema.js";
import { logicChecks } from "./expressions/logicChecks.js";
import { advise } from "./json/advise.js";
import type { CompileOptions, JsonSchema, Model, SchemaSource } from "./model.js";
import { examine } from "./validation/examine.js";
import { validator } from "./validation/validator.js";

const allChecks: Checks = { ...logicChecks, advise };

/** `compile`, but with the nodes of `previous` for as long as the source's content is the same. */
export function recompile(
  source: unknown,
  options: CompileOptions,
  previous?: Model,
): CompiledModel {
  // Whoever compiles by hand is about to validate, perhaps on a server, so nothing waits to load.
  validator.provide({ examine });
  return buildModel(source, options, allChecks, previous);
}

/**
 * Turns a field config, a JSON Schema or a Zod schema into a Model.
 * @throws {SchemaError} with every problem that the source has.
 */
export function compile<const Source extends SchemaSource>(
  source: Source,
  options?: CompileOptions,
): Model<InferValue<Source>>;
export function compile(source: SchemaSource, options: CompileOptions = {}): Model {
  return recompile(source, options);
}

/**
 * A source as JSON Schema, with its hints under `x-ui`.
 * @throws {SchemaError} as `compile` does.
 */
export function toJsonSchema(source: SchemaSource): JsonSchema {
  const { root } = recompile(source, {}).parts.set;
  if (typeof root === "boolean") return root ? {} : { not: {} };
  return structuredClone({ ...root });
}
