// Written from scripts/config-format.ts by `npm run generate`.
// Where it can be, each is an alias: unlike an interface, that fits a Record<string, unknown>.

export type OptionConfig = {
  /** The text on screen. */
  label: string;
  /** What is stored when it is chosen. */
  value: unknown;
  /** Tells it apart from the other options. Left out, its value does. */
  id?: string | number | undefined;
  /** Draws it as a badge of this colour. */
  tone?: "neutral" | "accent" | "success" | "warning" | "danger" | undefined;
  /** More about the option, which a defaultFrom expression can read once it is chosen. */
  record?: Record<string, unknown> | undefined;
};

export type OptionGroupConfig = {
  /** The heading of the group. */
  optgroup: string;
  /** The choices under the heading. */
  options: readonly (OptionConfig | string | number)[];
};

export type ColumnConfig = {
  /** A field's name, a path such as "address.city", or a key of the table's cells. */
  key: string;
  /** The heading. Left out, it is the field's label. */
  label?: string | undefined;
  /** In pixels. Left out, it fits the content. */
  width?: number | undefined;
  /** The edge at which it stays while the rest scroll sideways. */
  pin?: "left" | "right" | undefined;
  /** With false, users can't sort by it. */
  sortable?: boolean | undefined;
  /** It is left out until a user shows it from the columns button. */
  hidden?: boolean | undefined;
  /** What the totals row shows for it. */
  total?: "sum" | "average" | "min" | "max" | "count" | undefined;
};

export type Section = {
  /** The heading of the section, or the name of its tab or step. */
  title: string;
  /** Text above its fields. */
  description?: string | undefined;
  /** The names of its fields, in order. */
  fields: readonly string[];
};

export type Layout = {
  /** Sections stand one below another. Tabs and a wizard show one at a time. */
  type: "sections" | "tabs" | "wizard";
  /** The sections, tabs or steps, in order. */
  sections: readonly Section[];
};

export type Rule = {
  /** An expression that must be true. */
  assert: string;
  /** The error's text while it is false. */
  message: string;
  /** The field that shows the error. Left out, the object does. */
  field?: string | undefined;
};

/** How a field of a JSON Schema or a Zod schema is shown: its `x-ui`, or its entry in `ui`. */
export type Hints = {
  /** The name on screen. Left out, it is made from the key: firstName reads "First name". */
  label?: string | undefined;
  /** Text under the input. */
  help?: string | undefined;
  /** The label and the help may hold [links](/address), **strong** and *emphasis*. */
  richText?: boolean | undefined;
  /** Text behind a button beside the label. */
  tooltip?: string | undefined;
  /** Shown while the input is empty. */
  placeholder?: string | undefined;
  /** Tells the browser what to fill in, such as "email". */
  autoComplete?: string | undefined;
  /** The height of the input. */
  size?: "xs" | "s" | "m" | "l" | undefined;
  /** Text before the value, in place of a currency's sign. A number may be typed with it. */
  qualifierStart?: string | undefined;
  /** Text after the value, such as a unit. A number may be typed with it. */
  qualifierEnd?: string | undefined;
  /** How many of the grid's twelve columns it takes. Below 26 rem, fields stack. */
  span?: number | undefined;
  /** It is shown and sent, and can't be edited. */
  readOnly?: boolean | undefined;
  /** It is a secret: no table, record page, file or draft holds it. */
  writeOnly?: boolean | undefined;
  /** The least number, the earliest date or time, or the fewest items. */
  min?: number | string | undefined;
  /** The greatest number, the latest date or time, or the most items. */
  max?: number | string | undefined;
  /** A number must be a multiple of it. A slider moves by it. A time counts it in seconds. */
  step?: number | undefined;
  /** The number of digits in a pin, a one-time code or a string of digits. */
  length?: number | undefined;
  /** 9 is a digit, a is a letter and * is any character. The rest is literal. */
  mask?: string | undefined;
  /** Shown before a hero's value, and no part of it. */
  prefix?: string | undefined;
  /** A hero shows a dot for each place, and counts as a secret. */
  pin?: boolean | undefined;
  /** Aligns the text of a hero. A pin can be centred. */
  align?: "left" | "center" | "right" | undefined;
  /** The height of a textarea. */
  extent?: "low" | "mid" | "high" | undefined;
  /** Drops spaces at the ends of typed text. */
  trim?: boolean | undefined;
  /** An ISO 4217 code, such as "EUR". */
  currency?: string | undefined;
  /** The ISO code of a phone number's starting country, such as "ID". */
  country?: string | undefined;
  /** The IANA zone in which a datetime is typed, or "pick" to let the user choose. */
  timezone?: string | undefined;
  /** A fixed offset in place of a zone, such as "+07:00". */
  offset?: string | undefined;
  /** Whether a date or a datetime uses the browser's own picker. By default it does on a touch screen. */
  nativePicker?: boolean | undefined;
  /** The choices: texts, numbers, { label, value } or { optgroup, options }. */
  options?: readonly (OptionConfig | OptionGroupConfig | string | number)[] | undefined;
  /** The first entry of a select, which stands for no choice. */
  emptyLabel?: string | undefined;
  /** The name of an entry in the form's optionSources. */
  source?: string | undefined;
  /** Fields whose values the source is given. A change in one clears this field. */
  dependsOn?: readonly string[] | undefined;
  /** The admin resource whose ids a reference holds. */
  resource?: string | undefined;
  /** The file types allowed, such as ".pdf,image/*". */
  accept?: string | undefined;
  /** The greatest size of one file, in bytes. */
  maxSize?: number | undefined;
  /** The most files, with "multiple". */
  maxFiles?: number | undefined;
  /** It holds a list of files, references or choices. */
  multiple?: boolean | undefined;
  /** A file field is a small button, not a drop area. */
  iconOnly?: boolean | undefined;
  /** A file is held as "file", "dataUrl" or "upload". With "date", a date or datetime is a Date. */
  as?: "file" | "dataUrl" | "upload" | "date" | undefined;
  /** An expression. While it is false, the field is hidden, unchecked and unsent. */
  visibleWhen?: string | undefined;
  /** An expression. While it is true, the field is required. */
  requiredWhen?: string | undefined;
  /** An expression. While it is true, the field can't be edited. */
  readOnlyWhen?: string | undefined;
  /** An expression that gives the field's value. */
  computed?: string | undefined;
  /** An expression that gives the field's value until the user edits it. */
  defaultFrom?: string | undefined;
  /** Checks across fields: { assert, message, field }. */
  rules?: readonly Rule[] | undefined;
  /** The name of an entry in the form's checks. */
  check?: string | undefined;
  /** Replaces the error text: one for all rules, or one a rule, such as { "required": "…" }. The keys are settings or JSON Schema keywords. */
  message?: string | Record<string, string> | undefined;
  /** Arranges fields in sections, tabs or a wizard. */
  layout?: Layout | undefined;
  /** A list of objects is drawn as "cards" or as a "table". */
  display?: "cards" | "table" | undefined;
  /** The text of the button that adds an item. */
  addLabel?: string | undefined;
  /** With false, a list or a map has no button that adds an item. */
  canAdd?: boolean | undefined;
  /** With false, a list or a map has no buttons that remove its items. */
  canRemove?: boolean | undefined;
  /** With false, a list's rows can't be reordered. */
  canMove?: boolean | undefined;
  /** With false, a list has no buttons that duplicate its rows. */
  canDuplicate?: boolean | undefined;
  /** Whether an object, a list or a row can be collapsed. A large form's groups can. */
  collapsible?: boolean | undefined;
  /** An object, a list or a row can be collapsed, and with true starts so. */
  collapsed?: boolean | undefined;
  /** The order of an object's fields, by key. "*" stands for those not listed. */
  order?: readonly string[] | undefined;
  /** The table's columns, in order: keys, or { key, label, width, pin, sortable, hidden, total }. */
  columns?: readonly (string | ColumnConfig)[] | undefined;
  /** The name of an entry in the form's widgets. In x-ui, also a field type. */
  widget?: string | undefined;
  /** In x-ui, the field type, where "widget" names an input of the app. */
  fieldType?: string | undefined;
};

export interface ItemSettings extends Hints {
  /** The kind of field. Left out, it is "text", or follows from "fields", "of" or "options". */
  type?: string | undefined;
  /** It must have a value: a text or a list may not be empty. A required checkbox may still be false. */
  required?: boolean | undefined;
  /** Clearing it stores null, where otherwise the key is left out. A nullable checkbox is a select. */
  nullable?: boolean | undefined;
  /** What a new record, a new row or a field that the user reveals starts with. A date takes "today", and a datetime "now". */
  default?: unknown;
  /** The only value allowed. With true, a checkbox must be ticked. */
  const?: unknown;
  /** The fewest characters. */
  minLength?: number | undefined;
  /** The most characters. */
  maxLength?: number | undefined;
  /** A regular expression that the text must match. */
  pattern?: string | undefined;
  /** The key under which the value is stored. Any text will do. */
  name?: string | undefined;
  /** The fields of the form, or of an object. */
  fields?: readonly unknown[] | undefined;
  /** The field that each item of a list is. */
  of?: unknown;
}

export interface ConfigSettings {
  /** Points an editor at this file. */
  $schema?: string | undefined;
  /** The version of the config format. Left out, it is 1. */
  version?: 1 | undefined;
  /** The heading of the form. */
  title?: string | undefined;
  /** Text under the heading. */
  description?: string | undefined;
  /** The fields of the form, or of an object. */
  fields: readonly unknown[];
  /** The table's columns, in order: keys, or { key, label, width, pin, sortable, hidden, total }. */
  columns?: readonly (string | ColumnConfig)[] | undefined;
  /** Arranges fields in sections, tabs or a wizard. */
  layout?: Layout | undefined;
  /** Checks across fields: { assert, message, field }. */
  rules?: readonly Rule[] | undefined;
}
