export { compile, toJsonSchema } from "./compile.js";
export { defineSchema, type InferValue } from "./config/defineSchema.js";
export type { FieldConfig, Hints, SchemaConfig } from "./config/format.js";
export type {
  CompileOptions,
  Diagnostic,
  FieldError,
  JsonSchema,
  Model,
  SchemaSource,
  ValidateOptions,
} from "./model.js";
export { SchemaError } from "./SchemaError.js";
