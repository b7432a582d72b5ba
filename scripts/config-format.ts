import * as z from "zod/mini";

// The one definition of the field config and of `x-ui` hints. The types and their hover docs, the
// checks and config.schema.json all come from it. After a change, run `npm run generate`. The names
// of field types, and their own settings, come from the registry in src/schema/types.
// It stands outside src, so that the package needs Zod neither to run nor to type-check.

function setting<Format extends z.ZodMiniType>(format: Format, description: string): Format {
  return format.check(z.describe(description));
}

const text = z.optional(z.string());
const flag = z.optional(z.boolean());
const count = z.optional(z.int().check(z.gte(0)));
const positive = z.optional(z.number().check(z.gt(0)));
const bound = z.optional(z.union([z.number(), z.string()]));

export const optionFormat = z.strictObject({
  label: setting(z.string(), "The text on screen."),
  value: setting(z.unknown(), "What is stored when it is chosen."),
  id: setting(
    z.optional(z.union([z.string(), z.number()])),
    "Tells it apart from the other options. Left out, its value does.",
  ),
  tone: setting(
    z.optional(z.enum(["neutral", "accent", "success", "warning", "danger"])),
    "Draws it as a badge of this colour.",
  ),
  record: setting(
    z.optional(z.record(z.string(), z.unknown())),
    "More about the option, which a defaultFrom expression can read once it is chosen.",
  ),
});

export const optionGroupFormat = z.strictObject({
  optgroup: setting(z.string(), "The heading of the group."),
  options: setting(
    z.readonly(z.array(z.union([optionFormat, z.string(), z.number()]))),
    "The choices under the heading.",
  ),
});

export const columnFormat = z.strictObject({
  key: setting(
    z.string(),
    "A field's name, a path such as \"address.city\", or a key of the table's cells.",
  ),
  label: setting(text, "The heading. Left out, it is the field's label."),
  width: setting(positive, "In pixels. Left out, it fits the content."),
  pin: setting(
    z.optional(z.enum(["left", "right"])),
    "The edge at which it stays while the rest scroll sideways.",
  ),
  sortable: setting(flag, "With false, users can't sort by it."),
  hidden: setting(flag, "It is left out until a user shows it from the columns button."),
  total: setting(
    z.optional(z.enum(["sum", "average", "min", "max", "count"])),
    "What the totals row shows for it.",
  ),
});

export const sectionFormat = z.strictObject({
  title: setting(z.string(), "The heading of the section, or the name of its tab or step."),
  description: setting(text, "Text above its fields."),
  fields: setting(z.readonly(z.array(z.string())), "The names of its fields, in order."),
});

export const layoutFormat = z.strictObject({
  type: setting(
    z.enum(["sections", "tabs", "wizard"]),
    "Sections stand one below another. Tabs and a wizard show one at a time.",
  ),
  sections: setting(
    z.readonly(z.array(sectionFormat).check(z.minLength(1))),
    "The sections, tabs or steps, in order.",
  ),
});

export const ruleFormat = z.strictObject({
  assert: setting(z.string(), "An expression that must be true."),
  message: setting(z.string(), "The error's text while it is false."),
  field: setting(text, "The field that shows the error. Left out, the object does."),
});

/** The settings that a field config and `x-ui` share. */
const shared = {
  label: setting(
    text,
    'The name on screen. Left out, it is made from the key: firstName reads "First name".',
  ),
  help: setting(text, "Text under the input."),
  richText: setting(
    flag,
    "The label and the help may hold [links](/address), **strong** and *emphasis*.",
  ),
  tooltip: setting(text, "Text behind a button beside the label."),
  placeholder: setting(text, "Shown while the input is empty."),
  autoComplete: setting(text, 'Tells the browser what to fill in, such as "email".'),
  size: setting(z.optional(z.enum(["xs", "s", "m", "l"])), "The height of the input."),
  qualifierStart: setting(
    text,
    "Text before the value, in place of a currency's sign. A number may be typed with it.",
  ),
  qualifierEnd: setting(
    text,
    "Text after the value, such as a unit. A number may be typed with it.",
  ),
  span: setting(
    z.optional(z.int().check(z.gte(1), z.lte(12))),
    "How many of the grid's twelve columns it takes. Below 26 rem, fields stack.",
  ),
  readOnly: setting(flag, "It is shown and sent, and can't be edited."),
  writeOnly: setting(flag, "It is a secret: no table, record page, file or draft holds it."),

  min: setting(bound, "The least number, the earliest date or time, or the fewest items."),
  max: setting(bound, "The greatest number, the latest date or time, or the most items."),
  step: setting(
    positive,
    "A number must be a multiple of it. A slider moves by it. A time counts it in seconds.",
  ),
  length: setting(
    z.optional(z.int().check(z.gte(1))),
    "The number of digits in a pin, a one-time code or a string of digits.",
  ),
  mask: setting(text, "9 is a digit, a is a letter and * is any character. The rest is literal."),
  prefix: setting(text, "Shown before a hero's value, and no part of it."),
  pin: setting(flag, "A hero shows a dot for each place, and counts as a secret."),
  align: setting(
    z.optional(z.enum(["left", "center", "right"])),
    "Aligns the text of a hero. A pin can be centred.",
  ),
  extent: setting(z.optional(z.enum(["low", "mid", "high"])), "The height of a textarea."),
  trim: setting(flag, "Drops spaces at the ends of typed text."),
  currency: setting(text, 'An ISO 4217 code, such as "EUR".'),
  country: setting(text, 'The ISO code of a phone number\'s starting country, such as "ID".'),
  timezone: setting(
    text,
    'The IANA zone in which a datetime is typed, or "pick" to let the user choose.',
  ),
  offset: setting(text, 'A fixed offset in place of a zone, such as "+07:00".'),
  nativePicker: setting(
    flag,
    "Whether a date or a datetime uses the browser's own picker. By default it does on a touch screen.",
  ),

  options: setting(
    z.optional(
      z.readonly(z.array(z.union([optionFormat, optionGroupFormat, z.string(), z.number()]))),
    ),
    "The choices: texts, numbers, { label, value } or { optgroup, options }.",
  ),
  emptyLabel: setting(text, "The first entry of a select, which stands for no choice."),
  source: setting(text, "The name of an entry in the form's optionSources."),
  dependsOn: setting(
    z.optional(z.readonly(z.array(z.string()))),
    "Fields whose values the source is given. A change in one clears this field.",
  ),
  resource: setting(text, "The admin resource whose ids a reference holds."),

  accept: setting(text, 'The file types allowed, such as ".pdf,image/*".'),
  maxSize: setting(positive, "The greatest size of one file, in bytes."),
  maxFiles: setting(positive, 'The most files, with "multiple".'),
  multiple: setting(flag, "It holds a list of files, references or choices."),
  iconOnly: setting(flag, "A file field is a small button, not a drop area."),
  as: setting(
    z.optional(z.enum(["file", "dataUrl", "upload", "date"])),
    'A file is held as "file", "dataUrl" or "upload". With "date", a date or datetime is a Date.',
  ),

  visibleWhen: setting(
    text,
    "An expression. While it is false, the field is hidden, unchecked and unsent.",
  ),
  requiredWhen: setting(text, "An expression. While it is true, the field is required."),
  readOnlyWhen: setting(text, "An expression. While it is true, the field can't be edited."),
  computed: setting(text, "An expression that gives the field's value."),
  defaultFrom: setting(text, "An expression that gives the field's value until the user edits it."),
  rules: setting(
    z.optional(z.readonly(z.array(ruleFormat))),
    "Checks across fields: { assert, message, field }.",
  ),
  check: setting(text, "The name of an entry in the form's checks."),
  message: setting(
    z.optional(z.union([z.string(), z.record(z.string(), z.string())])),
    'Replaces the error text: one for all rules, or one a rule, such as { "required": "…" }. The keys are settings or JSON Schema keywords.',
  ),

  layout: setting(z.optional(layoutFormat), "Arranges fields in sections, tabs or a wizard."),
  display: setting(
    z.optional(z.enum(["cards", "table"])),
    'A list of objects is drawn as "cards" or as a "table".',
  ),
  addLabel: setting(text, "The text of the button that adds an item."),
  canAdd: setting(flag, "With false, a list or a map has no button that adds an item."),
  canRemove: setting(flag, "With false, a list or a map has no buttons that remove its items."),
  canMove: setting(flag, "With false, a list's rows can't be reordered."),
  canDuplicate: setting(flag, "With false, a list has no buttons that duplicate its rows."),
  collapsible: setting(
    flag,
    "Whether an object, a list or a row can be collapsed. A large form's groups can.",
  ),
  collapsed: setting(flag, "An object, a list or a row can be collapsed, and with true starts so."),
  order: setting(
    z.optional(z.readonly(z.array(z.string()))),
    'The order of an object\'s fields, by key. "*" stands for those not listed.',
  ),
  columns: setting(
    z.optional(z.readonly(z.array(z.union([z.string(), columnFormat])))),
    "The table's columns, in order: keys, or { key, label, width, pin, sortable, hidden, total }.",
  ),
  widget: setting(text, "The name of an entry in the form's widgets. In x-ui, also a field type."),
  fieldType: setting(text, 'In x-ui, the field type, where "widget" names an input of the app.'),
};

export const hintsFormat = z.strictObject(shared);

/** The settings that lower to JSON Schema keywords. */
const constraints = {
  type: setting(
    text,
    'The kind of field. Left out, it is "text", or follows from "fields", "of" or "options".',
  ),
  required: setting(
    flag,
    "It must have a value: a text or a list may not be empty. A required checkbox may still be false.",
  ),
  nullable: setting(
    flag,
    "Clearing it stores null, where otherwise the key is left out. A nullable checkbox is a select.",
  ),
  default: setting(
    z.optional(z.unknown()),
    'What a new record, a new row or a field that the user reveals starts with. A date takes "today", and a datetime "now".',
  ),
  const: setting(
    z.optional(z.unknown()),
    "The only value allowed. With true, a checkbox must be ticked.",
  ),
  minLength: setting(count, "The fewest characters."),
  maxLength: setting(count, "The most characters."),
  pattern: setting(text, "A regular expression that the text must match."),
};

// Nested fields are checked a level at a time, so that each error is reported at its own place.
const nested = z.readonly(z.array(z.unknown()));

export const itemFormat = z.strictObject({
  ...shared,
  ...constraints,
  name: setting(text, "The key under which the value is stored. Any text will do."),
  fields: setting(z.optional(nested), "The fields of the form, or of an object."),
  of: setting(z.optional(z.unknown()), "The field that each item of a list is."),
});

export const configFormat = z.strictObject({
  $schema: setting(text, "Points an editor at this file."),
  version: setting(
    z.optional(z.literal(1)),
    "The version of the config format. Left out, it is 1.",
  ),
  title: setting(text, "The heading of the form."),
  description: setting(text, "Text under the heading."),
  fields: setting(nested, "The fields of the form, or of an object."),
  columns: shared.columns,
  layout: shared.layout,
  rules: shared.rules,
});
