import { parseSync, type ESTree } from "vite";
import { printJson } from "../../playground/sources/printJson.js";
import { isObject } from "../../playground/sources/values.js";
import type { Shared } from "../../playground/storage/shareLink.js";
import { compile, SchemaError } from "../../src/schema/index.js";

type Constants = ReadonlyMap<string, ESTree.Expression>;

const computed = Symbol("computed");

/** The JSON that an expression spells out, or `computed` if it takes code to know. */
function literalOf(node: ESTree.Node | null | undefined, constants: Constants): unknown {
  switch (node?.type) {
    case "Literal":
      return "regex" in node || "bigint" in node ? computed : node.value;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : computed;
    case "UnaryExpression": {
      const value = literalOf(node.argument, constants);
      return node.operator === "-" && typeof value === "number" ? -value : computed;
    }
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return literalOf(node.expression, constants);
    case "Identifier":
      return literalOf(constants.get(node.name), constants);
    case "CallExpression": {
      const isDefinition = node.callee.type === "Identifier" && node.callee.name === "defineSchema";
      return isDefinition ? literalOf(node.arguments[0], constants) : computed;
    }
    case "ArrayExpression": {
      const items = node.elements.map((item) => literalOf(item, constants));
      return items.includes(computed) ? computed : items;
    }
    case "ObjectExpression": {
      const entries = node.properties.map((property) => {
        if (property.type !== "Property" || property.computed) return [computed];
        const { key, value } = property;
        const name = key.type === "Identifier" ? key.name : literalOf(key, constants);
        return [name, literalOf(value, constants)];
      });
      return entries.flat().includes(computed) ? computed : Object.fromEntries(entries);
    }
    default:
      return computed;
  }
}

/** Undefined for what is no schema, and for one that needs more than its text, such as an app's type. */
function formatOf(value: unknown): Shared["format"] | undefined {
  if (!isObject(value)) return undefined;
  const isConfig = Array.isArray(value.fields);
  if (!isConfig && !isObject(value.properties) && !("$schema" in value)) return undefined;
  try {
    compile(value);
    return isConfig ? "config" : "jsonSchema";
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

function jsonSample(text: string): Shared | undefined {
  const { program, errors } = parseSync("sample.js", `(${text}\n)`, { preserveParens: false });
  const [statement] = errors.length === 0 ? program.body : [];
  if (statement?.type !== "ExpressionStatement") return undefined;
  const value = literalOf(statement.expression, new Map());
  const format = formatOf(value);
  if (format) return { format, text: `${text}\n` };
  const aroundOneField = { fields: [value] };
  return formatOf(aroundOneField) && { format: "config", text: `${printJson(aroundOneField)}\n` };
}

/** The name at the start of a chain such as `z.object({}).refine(…)`. */
function headOf(node: ESTree.Node): string | undefined {
  if (node.type === "CallExpression") return headOf(node.callee);
  if (node.type === "MemberExpression") return headOf(node.object);
  return node.type === "Identifier" ? node.name : undefined;
}

/** The variables that a piece of syntax names. Keys and members are none. */
function namesIn(node: unknown): unknown[] {
  if (Array.isArray(node)) return node.flatMap(namesIn);
  if (!isObject(node)) return [];
  if (node.type === "Identifier") return [node.name];
  const isLabel = (part: string): boolean => !node.computed && ["key", "property"].includes(part);
  return Object.entries(node).flatMap(([part, child]) => (isLabel(part) ? [] : namesIn(child)));
}

/** The constants up to the last Zod object that needs nothing but Zod and each other. */
function zodSample(
  text: string,
  constants: Constants,
  declared: readonly string[],
): Shared | undefined {
  const kept = new Map<string, string>();
  let sample: Shared | undefined;
  for (const [name, value] of constants) {
    const source = text.slice(value.start, value.end);
    const isMissing = (other: string): boolean =>
      other !== "z" && !kept.has(other) && namesIn(value).includes(other);
    const isZod = headOf(value) === "z" && !/\b(safeParse|parse|toJSONSchema)\(/.test(source);
    if ((!isZod && literalOf(value, constants) === computed) || declared.some(isMissing)) continue;
    kept.set(name, `const ${name} = ${source};`);
    if (isZod && /\.(object|strictObject|looseObject)\(/.test(source))
      sample = {
        format: "zod",
        text: `${['import * as z from "zod";', ...kept.values()].join("\n\n")}\n`,
      };
  }
  return sample;
}

function scriptSample(text: string, language: string): Shared | undefined {
  const { program, module } = parseSync(`sample.${language}`, text);
  const constants = new Map<string, ESTree.Expression>();
  const declared = module.staticImports.flatMap(({ entries }) =>
    entries.map((one) => one.localName.value),
  );
  for (const statement of program.body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (
      node?.type === "FunctionDeclaration" ||
      node?.type === "TSDeclareFunction" ||
      node?.type === "TSEnumDeclaration"
    )
      declared.push(node.id?.name ?? "");
    if (node?.type !== "VariableDeclaration") continue;
    for (const { id, init } of node.declarations) {
      if (id.type !== "Identifier") continue;
      declared.push(id.name);
      if (init) constants.set(id.name, init);
    }
  }
  for (const node of constants.values()) {
    const value = literalOf(node, constants);
    const format = formatOf(value);
    if (format) return { format, text: `${printJson(value)}\n` };
  }
  const hasZod = module.staticImports.some(({ moduleRequest }) => moduleRequest.value === "zod");
  return hasZod ? zodSample(text, constants, declared) : undefined;
}

/** The schema in a block of code, as the playground's editor holds it. No code is run to find it. */
export function sampleIn(text: string, language: string): Shared | undefined {
  if (language === "json") return jsonSample(text);
  return /^[jt]sx?$/.test(language) ? scriptSample(text, language) : undefined;
}
