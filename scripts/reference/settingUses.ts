import { builtInTypes, type ScalarType } from "../../src/schema/types/registry.js";
import type { Holds } from "../../src/schema/types/TypeDefinition.js";
import type { itemFormat } from "../config-format.js";

export type Setting = keyof typeof itemFormat.shape;

export interface SettingUse {
  /** The types on which it has an effect, or a phrase for a set too large to list. */
  types: readonly string[] | string;
  default?: string;
}

const on = (...types: (ScalarType | "object" | "list")[]): string[] => types;

const holding = (...kinds: Holds[]): string[] =>
  [...builtInTypes.values()]
    .filter(({ definition }) => kinds.includes(definition.holds))
    .map(({ name }) => name);

const every = { types: "all" };
const flag = { ...every, default: "false" };
const inputs = { types: "any input" };
const boxes = { types: "any input in a box" };
const texts = { types: "any that holds text" };
const bounded = [...holding("number", "date", "choices", "texts"), ...on("time", "list")];
const searched = on("select", "combobox", "multiselect", "tags");
const listFlag = { types: on("list"), default: "true" };
const itemFlag = { types: on("list", "object"), default: "true" };

/** Where each setting applies. The format lets any field have any of them. */
export const settingUses: Record<Setting, SettingUse> = {
  name: { ...every, default: "required" },
  type: { ...every, default: '"text"' },
  label: { ...every, default: "from the name" },
  help: every,
  richText: flag,
  tooltip: every,
  required: flag,
  nullable: flag,
  default: every,
  const: every,
  readOnly: flag,
  writeOnly: flag,
  span: { ...every, default: "12" },
  visibleWhen: every,
  requiredWhen: every,
  readOnlyWhen: every,
  computed: every,
  defaultFrom: every,
  check: every,
  message: every,
  widget: every,
  fieldType: every,

  size: { ...inputs, default: '"m"' },
  placeholder: boxes,
  autoComplete: boxes,
  qualifierStart: boxes,
  qualifierEnd: boxes,
  minLength: texts,
  maxLength: texts,
  pattern: texts,

  trim: { types: on("text", "search", "textarea", "markdown", "email", "url"), default: "false" },
  min: { types: bounded },
  max: { types: bounded },
  step: { types: on("number", "integer", "money", "range", "time") },
  length: { types: on("digits", "pin", "otp"), default: "4 for a pin, 6 for an otp" },
  mask: { types: on("masked", "hero") },
  prefix: { types: on("hero") },
  pin: { types: on("hero"), default: "false" },
  align: { types: on("hero", "pin", "otp"), default: '"left"' },
  extent: { types: on("textarea", "markdown"), default: '"low"' },
  currency: { types: on("money") },
  country: { types: on("phone"), default: "the locale's" },
  timezone: { types: on("datetime"), default: "the form's" },
  offset: { types: on("datetime", "time") },
  nativePicker: { types: on("date", "datetime"), default: "on a touch screen" },
  options: { types: [...searched, ...on("radio", "checkboxes")] },
  emptyLabel: { types: on("select", "combobox", "multiselect") },
  source: { types: searched },
  dependsOn: { types: [...searched, ...on("reference")] },
  resource: { types: on("reference") },
  accept: { types: on("file", "image") },
  maxSize: { types: on("file", "image") },
  maxFiles: { types: on("file") },
  multiple: { types: on("file", "reference", "select", "combobox"), default: "false" },
  iconOnly: { types: on("file"), default: "false" },
  as: { types: on("file", "image", "date", "datetime") },

  fields: { types: on("object") },
  layout: { types: on("object") },
  rules: { types: on("object") },
  order: { types: on("object") },
  columns: { types: "the whole schema" },
  of: { types: on("list") },
  display: { types: on("list"), default: '"cards"' },
  addLabel: { types: on("list", "object") },
  canAdd: itemFlag,
  canRemove: itemFlag,
  canMove: listFlag,
  canDuplicate: { ...listFlag, default: "as `canAdd`" },
  collapsible: { types: on("object", "list") },
  collapsed: { types: on("object", "list"), default: "false" },
};
