export { compile, toJsonSchema } from "./compile.js";
export { defineSchema, type InferValue } from "./sources/config/defineSchema.js";
export type { FieldConfig, Hints, SchemaConfig } from "./sources/config/format.js";
export type {
  CompileOptions,
  Diagnostic,
  FieldError,
  JsonSchema,
  Model,
  SchemaSource,
  ValidateOptions,
} from "./model/model.js";
export { SchemaError } from "./SchemaError.js";
export {
  defineFieldType,
  type FieldTypeCellProps,
  type FieldTypeContext,
} from "./types/defineFieldType.js";
export type { FieldType } from "./types/FieldType.js";
export type { FieldTypeInputProps } from "./types/inputProps.js";
