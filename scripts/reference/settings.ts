import * as z from "zod/mini";
import { builtInTypes, containerTypes } from "../../src/schema/types/registry.js";
import * as formats from "../config-format.js";
import { printType } from "../config-types.js";
import { blocks, code, defaultText, prose, table } from "./markdown.js";
import { settingUses, type SettingUse } from "./settingUses.js";

const objects = {
  OptionConfig: formats.optionFormat,
  OptionGroupConfig: formats.optionGroupFormat,
  ColumnConfig: formats.columnFormat,
  Layout: formats.layoutFormat,
  Section: formats.sectionFormat,
  Rule: formats.ruleFormat,
};

/** The format checks nested fields a level at a time, and so calls them unknown. */
const nestedTypes: Record<string, string> = { fields: "FieldConfig[]", of: "FieldConfig" };

function typeCell(key: string, format: z.core.$ZodType): string {
  const printed = printType(format)
    .replace(/ \| undefined$/, "")
    .replaceAll("readonly ", "")
    .replace(/\((\w+)\)\[\]/g, "$1[]");
  const text = (printed.includes("unknown") && nestedTypes[key]) || printed;
  const named = Object.keys(objects).find((name) => text.includes(name));
  return named ? `[${code(text)}](#${named.toLowerCase()})` : code(text);
}

const meaningOf = (format: z.core.$ZodType): string =>
  prose(z.globalRegistry.get(format)?.description ?? "");

function objectTable({ shape }: z.ZodMiniObject): string {
  const rows = Object.entries(shape).map(([key, format]) => {
    const need = format instanceof z.ZodMiniOptional ? "" : "required";
    return [code(key), typeCell(key, format), need, meaningOf(format)];
  });
  return table(["Key", "Type", "Default", "Meaning"], rows);
}

const uses = Object.entries(settingUses);
const itemShape: z.core.$ZodShape = formats.itemFormat.shape;

function settingsTable(isWanted: (use: SettingUse) => boolean, more: string[][] = []): string {
  const rows = uses
    .filter(([, use]) => isWanted(use))
    .map(([key, { types, default: usual }]) => {
      const format = itemShape[key];
      if (!format) throw new Error(`The config format has no setting "${key}".`);
      const where = typeof types === "string" ? types : types.map(code).join(", ");
      const on = where === "all" ? "" : where;
      return [code(key), typeCell(key, format), defaultText(usual), on, meaningOf(format)];
    });
  return table(["Setting", "Type", "Default", "Field types", "Meaning"], [...rows, ...more]);
}

function ownSettings(): string[][] {
  return [...builtInTypes.values()].flatMap(({ name, definition }) =>
    Object.entries(definition.settings ?? {}).map(([key, shape]) => {
      const { type, description } = z
        .object({ type: z.string(), description: z.string() })
        .parse(shape);
      return [code(key), code(type), "", code(name), prose(description)];
    }),
  );
}

function typesTable(): string {
  const rows = [...builtInTypes.keys(), ...containerTypes].toSorted().map((name) => {
    const { needs = [], settings = {} } = builtInTypes.get(name)?.definition ?? {};
    const own = uses.filter(([, { types }]) => typeof types !== "string" && types.includes(name));
    const keys = [...own.map(([key]) => key), ...Object.keys(settings)];
    return [code(name), needs.map(code).join(" or "), keys.map(code).join(", ")];
  });
  return table(["Type", "Needs", "Its own settings"], rows);
}

export function printSettings(): string {
  const missing = Object.keys(itemShape).filter((key) => !(key in settingUses));
  if (missing.length > 0)
    throw new Error(`Add ${missing.join(", ")} to scripts/reference/settingUses.ts.`);
  const configOnly = Object.keys(itemShape).filter((key) => !(key in formats.hintsFormat.shape));
  const isGroup = ({ types }: SettingUse): boolean =>
    types === settingUses.columns.types ||
    (typeof types !== "string" && types.every((name) => !builtInTypes.has(name)));
  const isWide = (use: SettingUse): boolean => typeof use.types === "string" && !isGroup(use);
  return blocks(
    "# Settings reference",
    "Every setting of a field config. To learn it, start with [the guide](../schemas.md).",
    "## The config",
    objectTable(formats.configFormat),
    "## Every field",
    settingsTable(({ types }) => types === "all"),
    "## Inputs",
    settingsTable((use) => isWide(use) && use.types !== "all"),
    "## Some types",
    settingsTable((use) => !isWide(use) && !isGroup(use), ownSettings()),
    "## Objects and lists",
    settingsTable(isGroup),
    "## By type",
    typesTable(),
    "## Hints",
    `A hint is one of these settings on a JSON Schema or a Zod schema: under \`x-ui\`, or in the \`ui\` prop. Every setting can be a hint but ${configOnly.map(code).join(", ")}, which those schemas say in their own way.`,
    "## Nested objects",
    ...Object.entries(objects).map(([name, format]) => blocks(`### ${name}`, objectTable(format))),
  );
}
