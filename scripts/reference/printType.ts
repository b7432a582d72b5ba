import { Node, SyntaxKind } from "ts-morph";
import {
  constantKeysOf,
  indexedMember,
  instantiate,
  referenceOf,
  shapeOf,
  type Typed,
} from "./shapes.js";

export interface PrintedType {
  text: string;
  /** The package's own types that the text names. */
  mentions: Node[];
}

/** The name under which a declaration is exported, if it is. */
export type ExportName = (declaration: Node) => string | undefined;

const longestInlined = 110;

function contains(node: Node, kinds: readonly SyntaxKind[]): boolean {
  return kinds.some((kind) => node.isKind(kind) || node.getFirstDescendantByKind(kind));
}

/** Whether a type is worked out from others, and so tells a reader less than its description. */
export function isComputed(node: Node): boolean {
  if (constantKeysOf(node).length > 0) return false;
  const isKeyOf =
    Node.isTypeOperatorTypeNode(node) && node.getOperator() === SyntaxKind.KeyOfKeyword;
  return isKeyOf || contains(node, [SyntaxKind.ConditionalType, SyntaxKind.TypeQuery]);
}

/** Whether an alias reads better spelled out than by its name. */
function isSimple(body: Typed): boolean {
  const { node } = body;
  const keys = constantKeysOf(node);
  if (keys.length > 0) return keys.join('" | "').length <= longestInlined;
  return (
    tidy(node.getText()).length <= longestInlined &&
    !isComputed(node) &&
    !contains(node, [SyntaxKind.MappedType, SyntaxKind.ConstructorType]) &&
    node.getDescendantsOfKind(SyntaxKind.TypeLiteral).length < 2 &&
    shapeOf(body).members.length === 0
  );
}

function tidy(text: string): string {
  return text
    .replace(/\/\*.*?\*\/|\/\/ .*?\n/gs, "")
    .replace(/\s+/g, " ")
    .replace(/([(<[]) /g, "$1")
    .replace(/,? ([)\]]|(?<!=)>)/g, "$1")
    .replace(/; }/g, " }")
    .replace(/(^|[:,] |\(|=> )\| /g, "$1")
    .replace(/\bunknown( \| (null|undefined))+/g, "unknown")
    .replace("this: void, ", "")
    .trim();
}

function needsBrackets(inner: Node, parent: Node | undefined): boolean {
  if (Node.isArrayTypeNode(parent))
    return (
      constantKeysOf(inner).length > 1 ||
      Node.isUnionTypeNode(inner) ||
      Node.isFunctionTypeNode(inner)
    );
  return Node.isUnionTypeNode(parent) && Node.isFunctionTypeNode(inner);
}

/** A type as it is written, but with type arguments and short private aliases spelled out. */
export function printType(type: Typed, exportName: ExportName): PrintedType {
  const mentions: Node[] = [];
  const opened = new Set<Node>();

  function inPlaceOf(node: Node, inner: Typed): string {
    const text = tidy(print(inner));
    return needsBrackets(inner.node, node.getParent()) ? `(${text})` : text;
  }

  function inline(node: Node, alias: Node, args: Typed[]): string | undefined {
    if (!Node.isTypeAliasDeclaration(alias) || exportName(alias) || opened.has(alias)) return;
    const body = instantiate(alias, args);
    if (!isSimple(body)) return;
    opened.add(alias);
    const text = inPlaceOf(node, body);
    opened.delete(alias);
    return text;
  }

  function printReference(current: Typed): string | undefined {
    const reference = referenceOf(current);
    const [first] = reference?.args ?? [];
    if (reference?.name === "Readonly" && first) return print(first);
    if (!reference?.declaration) return undefined;
    const { name, declaration, args } = reference;
    if (Node.isTypeParameterDeclaration(declaration)) {
      const bound = current.bindings.get(declaration);
      if (bound) return inPlaceOf(current.node, bound);
      const constraint = current.node === type.node && declaration.getConstraint();
      return constraint ? print({ ...current, node: constraint }) : name;
    }
    const inlined = inline(current.node, declaration, args);
    if (inlined !== undefined) return inlined;
    if (!mentions.includes(declaration)) mentions.push(declaration);
    const shown = exportName(declaration) ?? name;
    const defaults = [...instantiate(declaration, []).bindings.values()];
    const isDefault = (arg: Typed, index: number): boolean => {
      const fallback = defaults.at(index - args.length);
      return !!fallback && printType(fallback, exportName).text === printType(arg, exportName).text;
    };
    return args.every(isDefault) ? shown : `${shown}<${args.map(print).join(", ")}>`;
  }

  function printMethod({ node, bindings }: Typed): string | undefined {
    if (!Node.isMethodSignature(node)) return undefined;
    const parameters = node.getParameters().map((one) => print({ node: one, bindings }));
    const result = print({ node: node.getReturnTypeNodeOrThrow(), bindings });
    return `(${parameters.join(", ")}) => ${result}`;
  }

  function print(current: Typed): string {
    const { node, bindings } = current;
    const keys = constantKeysOf(node);
    if (keys.length > 0) return keys.map((key) => `"${key}"`).join(" | ");
    const member = indexedMember(current);
    if (member) return inPlaceOf(node, member.type);
    const special =
      printReference(current) ?? (node === type.node ? printMethod(current) : undefined);
    if (special !== undefined) return special;
    const source = node.getSourceFile().getFullText();
    let text = "";
    let position = node.getStart();
    for (const child of node.forEachChildAsArray()) {
      text += source.slice(position, child.getStart()) + print({ node: child, bindings });
      position = child.getEnd();
    }
    return text + source.slice(position, node.getEnd());
  }

  return { text: tidy(print(type)), mentions };
}
