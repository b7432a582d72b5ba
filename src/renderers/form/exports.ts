export type { FieldCheck, SchemaFormHandle, SubmitError } from "./options.js";
export { SchemaField, type SchemaFieldProps } from "./SchemaField.js";
export { SchemaForm, type SchemaFormProps } from "./SchemaForm.js";
export { useSchemaForm, type SchemaFormState } from "./useSchemaForm.js";
export type { WidgetProps } from "./widgets/WidgetProps.js";
