import * as z from "zod/mini";
import { builtInTypes, containerTypes } from "../src/schema/types/registry.js";
import { configFormat, itemFormat } from "./config-format.js";

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The format checks nested fields a level at a time. An editor needs them tied together. */
const nested: Record<string, JsonSchema> = {
  fields: { type: "array", items: { $ref: "#/definitions/field" } },
  of: { allOf: [{ $ref: "#/definitions/item" }] },
};

function describe(format: z.ZodMiniObject): JsonSchema {
  const { $schema, ...schema } = z.toJSONSchema(format, { io: "input", target: "draft-7" });
  const properties = Object.entries(schema.properties ?? {}).map(([word, own]) => {
    const { description, ...shape } = typeof own === "object" ? own : {};
    return [word, { description, ...(nested[word] ?? shape) }] as const;
  });
  return { ...schema, properties: Object.fromEntries(properties) };
}

const types = [...builtInTypes.values()].toSorted((a, b) => a.name.localeCompare(b.name, "en"));

/** Each type's own settings. `compile` also checks that they are on a field of that type. */
const ownSettings = types.flatMap(({ definition }) => Object.entries(definition.settings ?? {}));

const words = describe(itemFormat);
const item = {
  ...words,
  properties: {
    ...Object.fromEntries(ownSettings),
    ...words.properties,
    type: {
      description: z.globalRegistry.get(itemFormat.shape.type)?.description,
      type: "string",
      enum: [...types.map(({ name }) => name), ...containerTypes],
    },
  },
};

/** What a visual editor needs to offer each type. */
const editorEntries = types.map(({ name, definition: { editor, holds, settings = {} } }) => ({
  name,
  holds,
  ...editor,
  settings,
}));

/** The content of `formtable/config.schema.json`. */
const configSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "formtable field config",
  ...describe(configFormat),
  definitions: { item, field: { ...item, required: ["name"] } },
  "x-fieldTypes": editorEntries,
};

export default configSchema;
