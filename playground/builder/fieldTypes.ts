import configSchema from "formtable/config.schema.json";
import type { JsonObject } from "../sources/values.js";

export interface TypeEntry {
  name: string;
  label: string;
  group: string;
  /** What its value is, such as "number". */
  holds: string;
  /** The settings that suit it, beyond those of every field. */
  words: readonly string[];
  /** The JSON Schema of those that only this type has. */
  settings: JsonObject;
  /** What it can't do without. */
  starter?: JsonObject;
}

const container = { group: "Other", holds: "fields", settings: {} };
const firstFields = [{ name: "name", type: "text" }];

const entries: TypeEntry[] = [
  ...configSchema["x-fieldTypes"].map((type) => ({
    ...type,
    words: [...type.words, ...Object.keys(type.settings)],
  })),
  { ...container, name: "object", label: "Group", words: [], starter: { fields: firstFields } },
  {
    ...container,
    name: "list",
    label: "List",
    words: ["minLength", "maxLength", "addLabel", "display"],
    starter: { of: { type: "object", fields: firstFields } },
  },
];

export const typeGroups = ["Text", "Numbers", "Dates", "Choices", "Codes", "Other"].map(
  (group) => ({
    group,
    types: entries
      .filter((type) => type.group === group)
      .toSorted((a, b) => a.label.localeCompare(b.label, "en")),
  }),
);

function impliedType(field: JsonObject): string {
  if (field.fields) return "object";
  if (field.of) return "list";
  return field.options ? "select" : "text";
}

/** The type that a field names, or else the one that its settings imply. */
export function typeOf(field: JsonObject): TypeEntry {
  const type = [field.type, impliedType(field)].flatMap((wanted) =>
    entries.filter(({ name }) => name === wanted),
  )[0];
  if (!type) throw new Error("config.schema.json does not list the default field types.");
  return type;
}

export function holdsFields(type: TypeEntry): boolean {
  return type.holds === container.holds;
}
