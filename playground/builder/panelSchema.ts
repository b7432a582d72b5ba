import type { FieldConfig, SchemaConfig } from "formtable/schema";
import { isObject, listOf, valueAt, type JsonObject } from "../sources/values.js";
import { holdsFields, typeGroups, typeOf, type TypeEntry } from "./fieldTypes.js";

type Setting = Omit<FieldConfig, "name">;

const spans = [
  { label: "Full", value: 12 },
  { label: "Three quarters", value: 9 },
  { label: "Two thirds", value: 8 },
  { label: "Half", value: 6 },
  { label: "Third", value: 4 },
  { label: "Quarter", value: 3 },
];

const tones = ["neutral", "accent", "success", "warning", "danger"];

const settings: Record<string, Setting> = {
  label: { label: "Label" },
  help: { label: "Help text" },
  richText: { type: "switch", label: "Links and emphasis" },
  required: { type: "switch", label: "Required" },
  readOnly: { type: "switch", label: "Read-only" },
  placeholder: { label: "Placeholder" },
  minLength: { type: "integer", label: "Shortest" },
  maxLength: { type: "integer", label: "Longest" },
  pattern: { label: "Pattern", placeholder: "^[A-Z]+$" },
  step: { type: "number", label: "Step" },
  length: { type: "integer", label: "Length" },
  mask: { label: "Mask" },
  prefix: { label: "Prefix" },
  currency: { label: "Currency", placeholder: "EUR" },
  country: { label: "Country", placeholder: "ID" },
  timezone: { label: "Time zone", placeholder: "Asia/Jakarta, or pick" },
  emptyLabel: { label: "Text for no choice" },
  addLabel: { label: "Text of the add button" },
  display: { label: "Display", options: ["cards", "table"] },
  accept: { label: "File types", placeholder: "image/*,.pdf" },
  maxSize: { type: "integer", label: "Largest size in bytes" },
  multiple: { type: "switch", label: "Several files" },
  resource: { label: "Resource" },
  options: {
    type: "list",
    label: "Options",
    addLabel: "Add an option",
    of: { type: "text", label: "Option", size: "s" },
  },
  computed: { label: "Computed as", placeholder: "quantity * price" },
  visibleWhen: { label: "Visible when", placeholder: "plan == 'team'" },
  requiredWhen: { label: "Required when" },
};

/** The type of control that holds a `default`, a `min` or a `max` of a field. */
export function valueTypeOf(type: TypeEntry): Setting["type"] {
  if (type.holds === "boolean") return "switch";
  return type.holds === "number" ? "number" : "text";
}

/** Groups, and values that aren't text, are left to the editor. */
export function hasPlainOptions({ options = [] }: JsonObject): boolean {
  const isPlain = (option: unknown): boolean =>
    typeof (isObject(option) && !("id" in option) ? option.value : option) === "string";
  return Array.isArray(options) && options.every(isPlain);
}

/** The settings that the panel shows for a field, in order. */
export function wordsOf(field: JsonObject): string[] {
  const own = typeOf(field).words.filter(
    (word) => hasPlainOptions(field) || (word !== "options" && word !== "default"),
  );
  return [
    "label",
    "name",
    "type",
    "span",
    "required",
    "help",
    "richText",
    ...own,
    "visibleWhen",
    "requiredWhen",
    "readOnly",
  ];
}

/** A group or a list can't become anything else, since its fields would be lost. */
function typeSetting(type: TypeEntry): Setting {
  const options = typeGroups.map(({ group, types }) => ({
    optgroup: group,
    options: types
      .filter((one) => one === type || !holdsFields(one))
      .map(({ label, name }) => ({ label, value: name })),
  }));
  return { type: "select", label: "Type", required: true, options, readOnly: holdsFields(type) };
}

function spanSetting({ span }: JsonObject): Setting {
  const isOdd = typeof span === "number" && !spans.some(({ value }) => value === span);
  const options = isOdd ? [...spans, { label: `${span} of 12`, value: span }] : spans;
  return { type: "select", label: "Width", emptyLabel: "Automatic", options };
}

/** The control for a type's own setting, from its JSON Schema. */
function ownSetting(shape: unknown): Setting {
  const choices = listOf(valueAt(shape, ["enum"]));
  if (choices.length > 0)
    return { options: choices.map((value) => ({ label: String(value), value })) };
  const type = valueAt(shape, ["type"]);
  if (type === "boolean") return { type: "switch" };
  return type === "integer" || type === "number" ? { type } : {};
}

export function panelSchema(field: JsonObject): SchemaConfig {
  const type = typeOf(field);
  const held = valueTypeOf(type);
  const all: Record<string, Setting> = {
    ...settings,
    ...Object.fromEntries(
      Object.entries(type.settings).map(([word, shape]) => [word, ownSetting(shape)]),
    ),
    name: { label: "Name", required: true },
    type: typeSetting(type),
    span: spanSetting(field),
    default: { type: held, label: held === "switch" ? "On at the start" : "Default" },
    min: { type: held, label: "Minimum" },
    max: { type: held, label: "Maximum" },
  };
  if (hasLabelledOptions(field)) {
    const fields = [
      { name: "label", size: "s" },
      { name: "value", size: "s" },
      { name: "tone", size: "s", label: "Badge", emptyLabel: "None", options: tones },
    ] as const;
    all.options = { ...settings.options, of: { type: "object", label: "Option", fields } };
  }
  return { fields: wordsOf(field).map((name) => ({ name, size: "s", ...all[name] })) };
}

export function hasLabelledOptions({ options }: JsonObject): boolean {
  return Array.isArray(options) && options.some(isObject);
}
