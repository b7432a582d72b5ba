// A project of its own, since it adds to the list of built-in types.
import { defineSchema, type InferValue, type SchemaConfig } from "formtable/schema";
import type { TypeDefinition } from "../../../src/schema/types/TypeDefinition.js";

const settings = { ticks: { type: "integer" } } as const;

declare module "../../../src/schema/types/builtInTypes.js" {
  export const gauge: TypeDefinition<"number", typeof settings>;
}

const schema = defineSchema({ fields: [{ name: "a", type: "gauge", ticks: 4, required: true }] });
export const value: InferValue<typeof schema> = { a: 1 };
export const config: SchemaConfig = { fields: [{ name: "a", type: "gauge", ticks: 4 }] };

// @ts-expect-error The setting is a number.
defineSchema({ fields: [{ name: "a", type: "gauge", ticks: "four" }] });
// @ts-expect-error Another type doesn't have it.
defineSchema({ fields: [{ name: "a", type: "number", ticks: 4 }] });
