import * as z from "zod/mini";
import * as formats from "./config-format.js";

type Format = z.core.$ZodType;

const names = new Map<Format, string>([
  [formats.optionFormat, "OptionConfig"],
  [formats.optionGroupFormat, "OptionGroupConfig"],
  [formats.columnFormat, "ColumnConfig"],
  [formats.sectionFormat, "Section"],
  [formats.layoutFormat, "Layout"],
  [formats.ruleFormat, "Rule"],
  [formats.hintsFormat, "Hints"],
]);

const hintsComment =
  "/** How a field of a JSON Schema or a Zod schema is shown: its `x-ui`, or its entry in `ui`. */\n";

const union = (types: readonly string[]): string => types.join(" | ");
const literals = (values: readonly unknown[]): string =>
  union(values.map((value) => JSON.stringify(value)));

export function printType(format: Format): string {
  const name = names.get(format) ?? names.get(format._zod.parent ?? format);
  if (name) return name;
  if (format instanceof z.ZodMiniOptional) return `${printType(format.def.innerType)} | undefined`;
  if (format instanceof z.ZodMiniReadonly) return `readonly ${printType(format.def.innerType)}`;
  if (format instanceof z.ZodMiniArray) return `(${printType(format.def.element)})[]`;
  if (format instanceof z.ZodMiniUnion) return union(format.def.options.map(printType));
  if (format instanceof z.ZodMiniEnum) return literals(format.options);
  if (format instanceof z.ZodMiniLiteral) return literals(format.def.values);
  if (format instanceof z.ZodMiniRecord)
    return `Record<string, ${printType(format.def.valueType)}>`;
  const { type } = format._zod.def;
  if (["string", "number", "boolean", "unknown"].includes(type)) return type;
  throw new Error(`scripts/config-types.ts can't print a Zod ${type}. Add it to printType.`);
}

function printMembers(shape: z.core.$ZodShape, without: readonly string[] = []): string {
  const members = Object.entries(shape)
    .filter(([key]) => !without.includes(key))
    .map(([key, format]) => {
      const description = z.globalRegistry.get(format)?.description;
      if (!description) throw new Error(`The setting "${key}" has no description.`);
      const mark = format instanceof z.ZodMiniOptional ? "?" : "";
      const type = printType(format).replace("unknown | undefined", "unknown");
      return `/** ${description} */\n${key}${mark}: ${type};`;
    });
  return `{\n${members.join("\n")}\n}`;
}

/** The text of settings.generated.ts: the config format as TypeScript, with hover docs. */
export function printTypes(): string {
  const { hintsFormat, itemFormat, configFormat } = formats;
  const aliases = [...names].flatMap(([format, name]) =>
    format instanceof z.ZodMiniObject
      ? `${name === "Hints" ? hintsComment : ""}export type ${name} = ${printMembers(format.shape)};`
      : [],
  );
  const item = printMembers(itemFormat.shape, Object.keys(hintsFormat.shape));
  return `// Where it can be, each is an alias: unlike an interface, that fits a Record<string, unknown>.

${aliases.join("\n\n")}

export interface ItemSettings extends Hints ${item}

export interface ConfigSettings ${printMembers(configFormat.shape)}`;
}
