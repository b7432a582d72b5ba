import type { FieldConfig } from "formtable/schema";
import type { JsonObject } from "../sources/values.js";

export type FieldType = NonNullable<FieldConfig["type"]>;

interface TypeEntry {
  label: string;
  group: "Text" | "Numbers" | "Codes" | "Dates" | "Choices" | "Other";
  /** The settings that suit it, beyond those of every field. */
  words: readonly string[];
  /** What it can't do without. */
  starter?: JsonObject;
}

const text = ["placeholder", "default", "minLength", "maxLength", "pattern"];
const number = ["placeholder", "default", "min", "max", "step", "computed"];
const dated = ["default", "min", "max"];
const options = { options: ["First", "Second"] };
const choice = ["options", "default"];

export const fieldTypes: Record<FieldType, TypeEntry> = {
  text: { label: "Text", group: "Text", words: [...text, "computed"] },
  textarea: { label: "Long text", group: "Text", words: text },
  email: { label: "Email", group: "Text", words: text },
  phone: { label: "Phone", group: "Text", words: ["country"] },
  url: { label: "URL", group: "Text", words: text },
  password: { label: "Password", group: "Text", words: text },
  search: { label: "Search", group: "Text", words: text },
  number: { label: "Number", group: "Numbers", words: number },
  integer: { label: "Integer", group: "Numbers", words: number },
  money: {
    label: "Money",
    group: "Numbers",
    words: [...number, "currency"],
    starter: { currency: "EUR" },
  },
  range: { label: "Slider", group: "Numbers", words: ["default", "min", "max", "step"] },
  date: { label: "Date", group: "Dates", words: dated },
  time: { label: "Time", group: "Dates", words: dated },
  datetime: { label: "Date and time", group: "Dates", words: [...dated, "timezone"] },
  select: { label: "Select", group: "Choices", words: [...choice, "emptyLabel"], starter: options },
  radio: { label: "Radio", group: "Choices", words: choice, starter: options },
  combobox: {
    label: "Combobox",
    group: "Choices",
    words: [...choice, "placeholder"],
    starter: options,
  },
  multiselect: { label: "Multiselect", group: "Choices", words: ["options"], starter: options },
  checkboxes: { label: "Checkboxes", group: "Choices", words: ["options"], starter: options },
  checkbox: { label: "Checkbox", group: "Choices", words: ["default"] },
  switch: { label: "Switch", group: "Choices", words: ["default"] },
  pin: { label: "PIN", group: "Codes", words: ["length"] },
  otp: { label: "One-time code", group: "Codes", words: ["length"] },
  digits: { label: "Digits", group: "Codes", words: ["length"] },
  passport: { label: "Passport", group: "Codes", words: ["pattern"] },
  masked: { label: "Masked", group: "Codes", words: ["mask"], starter: { mask: "999-999" } },
  hero: { label: "Hero", group: "Codes", words: ["mask", "prefix"] },
  object: {
    label: "Group",
    group: "Other",
    words: [],
    starter: { fields: [{ name: "name", type: "text" }] },
  },
  list: {
    label: "List",
    group: "Other",
    words: ["minLength", "maxLength", "addLabel", "display"],
    starter: { of: { type: "object", fields: [{ name: "name", type: "text" }] } },
  },
  file: { label: "File", group: "Other", words: ["accept", "maxSize", "multiple"] },
  reference: {
    label: "Reference",
    group: "Other",
    words: ["resource"],
    starter: { resource: "records" },
  },
  hidden: { label: "Hidden", group: "Other", words: ["default"] },
};

function isFieldType(type: unknown): type is FieldType {
  return typeof type === "string" && Object.hasOwn(fieldTypes, type);
}

const allTypes = Object.keys(fieldTypes).filter(isFieldType);

export const typeGroups = Array.from(
  new Set(allTypes.map((type) => fieldTypes[type].group)),
  (group) => ({ group, types: allTypes.filter((type) => fieldTypes[type].group === group) }),
);

/** The type that a field names, or else the one that its settings imply. */
export function typeOf(field: JsonObject): FieldType {
  if (isFieldType(field.type)) return field.type;
  if (field.fields) return "object";
  if (field.of) return "list";
  return field.options ? "select" : "text";
}

export function holdsFields(type: FieldType): boolean {
  return type === "object" || type === "list";
}
