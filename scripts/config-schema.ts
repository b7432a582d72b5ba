import * as z from "zod/mini";
import { configFormat, itemFormat } from "../src/schema/sources/config/format.js";
import { descriptions } from "./config-descriptions.js";

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The format checks nested fields a level at a time. An editor needs them tied together. */
const nested: Record<string, JsonSchema> = {
  fields: { type: "array", items: { $ref: "#/definitions/field" } },
  of: { allOf: [{ $ref: "#/definitions/item" }] },
};

function describe(format: z.ZodMiniObject): JsonSchema {
  const { $schema, ...schema } = z.toJSONSchema(format, { io: "input", target: "draft-7" });
  const texts = new Map(Object.entries(descriptions));
  const properties = Object.entries(schema.properties ?? {}).map(([word, own]) => {
    const shape = nested[word] ?? (typeof own === "object" ? own : {});
    return [word, { description: texts.get(word), ...shape }] as const;
  });
  return { ...schema, properties: Object.fromEntries(properties) };
}

const item = describe(itemFormat);

/** The content of `formtable/config.schema.json`. */
const configSchema: JsonSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "formtable field config",
  ...describe(configFormat),
  definitions: { item, field: { ...item, required: ["name"] } },
};

export default configSchema;
