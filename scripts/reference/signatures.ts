import { Node, SyntaxKind, type FunctionDeclaration, type ParameterDeclaration } from "ts-morph";
import { blocks, code, signatureBlock } from "./markdown.js";
import { referenceOf, shapeOf, typed } from "./shapes.js";
import type { Tables } from "./Tables.js";

/** These functions only carry types, and so their own signatures say nothing to a reader. */
const plainSignatures: Record<string, string> = {
  defineSchema: "(config: SchemaConfig, options?: { fieldTypes: FieldType[] }): SchemaConfig",
  defineResource: "(resource: Resource): TypedResource",
};

const lineWidth = 88;

function nameOfParameter(parameter: ParameterDeclaration): string {
  return parameter.getNameNode().isKind(SyntaxKind.Identifier) ? parameter.getName() : "options";
}

export function printCall(head: string, parameters: readonly string[], tail = ""): string {
  const line = `${head}(${parameters.join(", ")})${tail}`;
  if (line.length <= lineWidth || parameters.length === 0) return line;
  return `${head}(\n${parameters.map((text) => `  ${text},\n`).join("")})${tail}`;
}

interface Signature {
  parameters: string[];
  /** A table for each object type that has no heading of its own. */
  tables: string[];
  mentions: Node[];
}

/** Prints a type. If it is an object that only this function names, its members are listed here. */
function readType(node: Node, title: string | undefined, into: Signature, tables: Tables): string {
  const { text, mentions } = tables.print(typed(node));
  const named = referenceOf(typed(node))?.declaration;
  const shape = shapeOf(typed(node));
  const isWhole = referenceOf(typed(node))?.name === "Required";
  const isListed = named ? !tables.isExported(named) : shape.members.some((one) => one.description);
  if (!isListed || isWhole || shape.members.length === 0) {
    into.mentions.push(...mentions);
    return text;
  }
  const members = tables.members(shape, title ? "Option" : "Key");
  into.tables.push(blocks(title ? `${code(title)}:` : "It returns:", members));
  return text;
}

export function readParameters(declared: ParameterDeclaration[], tables: Tables): Signature {
  const signature: Signature = { parameters: [], tables: [], mentions: [] };
  for (const parameter of declared) {
    const name = nameOfParameter(parameter);
    const written = parameter.getTypeNode();
    const type = written
      ? readType(written, name, signature, tables)
      : parameter.getType().getText();
    signature.parameters.push(`${name}${parameter.isOptional() ? "?" : ""}: ${type}`);
  }
  return signature;
}

export function printFunction(
  name: string,
  declaration: FunctionDeclaration,
  tables: Tables,
  exportNamed: (name: string) => Node | undefined,
): string {
  const plain = plainSignatures[name];
  if (plain) {
    const mentions = [...new Set(plain.match(/\b[A-Z]\w+/g))].map((type) => {
      const found = exportNamed(type);
      if (!found) throw new Error(`The signature of ${name} names ${type}, which is no export.`);
      return found;
    });
    return blocks(signatureBlock(`function ${name}${plain}`), tables.seeAlso(mentions));
  }
  const signature = readParameters(declaration.getParameters(), tables);
  const result = readType(declaration.getReturnTypeNodeOrThrow(), undefined, signature, tables);
  const generics = declaration.getTypeParameters().map((one) => one.getName());
  const head = `function ${name}${generics.length === 0 ? "" : `<${generics.join(", ")}>`}`;
  return blocks(
    signatureBlock(printCall(head, signature.parameters, `: ${result}`)),
    tables.seeAlso(signature.mentions),
    ...signature.tables,
  );
}
