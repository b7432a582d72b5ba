export { compile, toJsonSchema } from "./compile.js";
export type { InferDraft, InferValue } from "./inference/values.js";
export { defineSchema } from "./sources/config/defineSchema.js";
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
