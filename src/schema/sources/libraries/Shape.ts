import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";

export interface Shape {
  /** What a Standard Schema takes in, as JSON Schema. */
  schema: Record<string, unknown>;
  /** The schema to validate with. */
  standard: StandardSchemaV1;
}

export function inputShape(
  source: StandardJSONSchemaV1,
  libraryOptions?: Record<string, unknown>,
): Shape["schema"] {
  return source["~standard"].jsonSchema.input({ target: "draft-2020-12", libraryOptions });
}
