import { Node, SyntaxKind, type ClassDeclaration } from "ts-morph";
import { kindOf, propsOf } from "./kinds.js";
import { blocks, code, prose, signatureBlock, table } from "./markdown.js";
import { isComputed } from "./printType.js";
import { propsShapeOf, referenceOf, shapeOf, titleOf, typed } from "./shapes.js";
import { printCall, printFunction, readParameters } from "./signatures.js";
import { commentOf, nameOf, pathOf, type Export } from "./source.js";
import type { Tables } from "./Tables.js";

/** The large sets of members that others extend. Each is listed once, and linked to. */
function isShared(declaration: Node): boolean {
  const name = nameOf(declaration);
  if (name === "Resource" || name === "DataProvider") return true;
  const isCommon = ["InputProps", "LineInputProps", "TextInputProps", "FieldProps"].includes(name);
  return isCommon && /^src\/fields\/\w+\/props\.ts$/.test(pathOf(declaration));
}

/** Types that are the settings of a field config, which have a page of their own. */
const isSettings = (name: string): boolean =>
  ["Hints", "FieldConfig", "SchemaConfig"].includes(name);

/** Interfaces whose keys are the names of components, and the word for one of those. */
const componentSets: Record<string, string> = { PartProps: "part", ControlProps: "control" };

/** Writes what stands under each heading. */
export class Entries {
  readonly #exports: readonly Export[];
  readonly #tables: Tables;

  constructor(exports: readonly Export[], tables: Tables) {
    this.#exports = exports;
    this.#tables = tables;
    for (const one of exports) {
      const props = kindOf(one) === "Components" ? propsOf(one, exports) : undefined;
      if (props && tables.isExported(props)) tables.owners.set(props, one);
    }
  }

  description({ declaration }: Export): string {
    const owner = this.#tables.owners.get(declaration);
    if (!owner) return this.#tables.describe(declaration);
    return `The props of ${this.#tables.link(owner.declaration)}, which are listed there.`;
  }

  exported(one: Export): string {
    const from = one.entryPoints.map(code).join(" or ");
    return blocks(
      this.#tables.links.heading(one.name, one.declaration),
      `From ${from}. ${this.description(one)}`,
      this.#body(one),
    );
  }

  related(declaration: Node): string {
    const name = nameOf(declaration);
    const body = this.#type(name, declaration);
    return blocks(
      this.#tables.links.heading(name, declaration),
      body ? prose(commentOf(declaration).description) : this.#tables.describe(declaration),
      body,
    );
  }

  #body(one: Export): string {
    const { name, declaration } = one;
    if (kindOf(one) === "Components") return this.#component(one);
    if (Node.isClassDeclaration(declaration)) return this.#class(name, declaration);
    if (Node.isFunctionDeclaration(declaration)) {
      const exportNamed = (wanted: string): Node | undefined =>
        this.#exports.find((other) => other.name === wanted)?.declaration;
      return printFunction(name, declaration, this.#tables, exportNamed);
    }
    if (Node.isVariableDeclaration(declaration))
      return this.#definition(`const ${name}:`, declaration.getTypeNodeOrThrow());
    return this.#tables.owners.has(declaration) ? "" : this.#type(name, declaration);
  }

  #component(one: Export): string {
    const props = propsOf(one, this.#exports);
    if (!props) return "It takes no props.";
    const named = referenceOf(typed(props))?.declaration;
    const owner = named && this.#tables.owners.get(named);
    if (owner) return `Has the props of ${this.#tables.link(owner.declaration)}.`;
    return this.#tables.members(propsShapeOf(typed(props), isShared), "Prop");
  }

  #class(name: string, declaration: ClassDeclaration): string {
    const declared = declaration.getConstructors()[0]?.getParameters() ?? [];
    const { parameters, mentions, tables } = readParameters(declared, this.#tables);
    const base = declaration.getExtends();
    const parent = base && referenceOf(typed(base))?.declaration;
    const own = this.#tables.members(shapeOf(typed(declaration)), "Key");
    return blocks(
      declared.length > 0 && signatureBlock(printCall(`new ${name}`, parameters)),
      base &&
        `It extends ${parent ? this.#tables.link(parent) : code(base.getText())}. ${this.#tables.seeAlso(mentions)}`.trim(),
      ...tables,
      own && blocks("An instance has:", own),
    );
  }

  #type(name: string, declaration: Node): string {
    if (isSettings(name)) return "Its keys are listed under [Settings](settings.md).";
    if (pathOf(declaration).startsWith("src/i18n/en/")) return this.#texts(declaration);
    const shape = shapeOf(typed(declaration), isShared);
    const title = titleOf(declaration, name);
    const isObject = shape.members.length > 0 || shape.bases.length > 1;
    if (!isObject && Node.isTypeAliasDeclaration(declaration))
      return this.#definition(`type ${title} =`, declaration.getTypeNodeOrThrow());
    const word = componentSets[name];
    if (word) return this.#componentSet(declaration, word);
    const noun = (["Prop", "Option"] as const).find((one) => name.endsWith(`${one}s`));
    return blocks(
      title !== name && `Written as ${code(title)}.`,
      this.#tables.members(shape, noun ?? "Key"),
    );
  }

  #texts(declaration: Node): string {
    const english = declaration
      .getSourceFile()
      .getVariableDeclarationOrThrow((one) => one.isExported())
      .getFirstDescendantByKindOrThrow(SyntaxKind.ObjectLiteralExpression);
    const rows = english.getProperties().map((property) => {
      const value = property.asKind(SyntaxKind.PropertyAssignment)?.getInitializer() ?? property;
      if (Node.isStringLiteral(value))
        return [code(nameOf(property)), prose(value.getLiteralText())];
      const parameters = Node.isParametered(value) ? value.getParameters() : undefined;
      const inputs = parameters?.map((one) => one.getText()).join(", ");
      return [
        code(nameOf(property)),
        code(inputs === undefined ? value.getText() : `(${inputs}) => string`),
      ];
    });
    return table(["Key", "In English"], rows);
  }

  #componentSet(declaration: Node, word: string): string {
    const members = shapeOf(typed(declaration)).members.toSorted((a, b) =>
      a.name.localeCompare(b.name, "en"),
    );
    const sections = members.map((member) =>
      blocks(
        `#### ${member.name} ${word}`,
        this.#tables.describe(member.declaration),
        this.#tables.members(shapeOf(member.type), "Prop") || "It takes no props.",
      ),
    );
    return blocks(...sections);
  }

  /** A type that is worked out from a schema's has only its description. */
  #definition(head: string, node: Node): string {
    const isInference = (one: Node): boolean => pathOf(one).startsWith("src/schema/inference/");
    const { text, mentions } = this.#tables.print(typed(node));
    const isPrivateInference = (one: Node): boolean =>
      isInference(one) && !this.#tables.isExported(one);
    if (isComputed(node) || mentions.some(isPrivateInference)) return "";
    const line = `${head} ${text}`;
    const choices = Node.isUnionTypeNode(node) && line.length > 88 ? node.getTypeNodes() : [];
    const lines = choices.map((choice) => `\n  | ${this.#tables.print(typed(choice)).text}`);
    const shown = lines.length > 0 ? head + lines.join("") : line;
    return blocks(signatureBlock(shown), this.#tables.seeAlso(mentions));
  }
}
