import { Node, SyntaxKind } from "ts-morph";
import { commentOf, declarationOf, nameOf } from "./source.js";

/** A type as it is written, with what each type parameter stands for there. */
export interface Typed {
  node: Node;
  bindings: ReadonlyMap<Node, Typed>;
}

export interface Member {
  name: string;
  type: Typed;
  isRequired: boolean;
  description: string;
  default: string | undefined;
  declaration: Node;
}

export interface Shape {
  members: Member[];
  /** Bases whose members are not listed: another package's, or a large set that many share. */
  bases: Typed[];
  /** Members of those bases that it leaves out. */
  omitted: string[];
}

const empty: Shape = { members: [], bases: [], omitted: [] };

export const typed = (node: Node): Typed => ({ node, bindings: new Map() });

interface Reference {
  name: string;
  declaration: Node | undefined;
  args: Typed[];
}

export function referenceOf({ node, bindings }: Typed): Reference | undefined {
  if (!Node.isTypeReference(node) && !Node.isExpressionWithTypeArguments(node)) return undefined;
  const name = Node.isTypeReference(node) ? node.getTypeName() : node.getExpression();
  const args = node.getTypeArguments().map((arg) => ({ node: arg, bindings }));
  return { name: name.getText(), declaration: declarationOf(name), args };
}

/** A declaration, with its type parameters bound to arguments or else to their defaults. */
export function instantiate(declaration: Node, args: readonly Typed[]): Typed {
  const parameters = Node.isTypeParametered(declaration) ? declaration.getTypeParameters() : [];
  const bindings = new Map<Node, Typed>();
  parameters.forEach((parameter, index) => {
    const fallback = parameter.getDefault();
    const argument = args[index] ?? (fallback && { node: fallback, bindings });
    if (argument) bindings.set(parameter, argument);
  });
  const node = Node.isTypeAliasDeclaration(declaration) ? declaration.getTypeNode() : declaration;
  return { node: node ?? declaration, bindings };
}

/** The value of the constant that a type such as `typeof names` refers to. */
function constantOf(node: Node): Node | undefined {
  if (Node.isParenthesizedTypeNode(node)) return constantOf(node.getTypeNode());
  const declaration = Node.isTypeQuery(node) ? declarationOf(node.getExprName()) : undefined;
  let value = declaration?.asKind(SyntaxKind.VariableDeclaration)?.getInitializer();
  while (Node.isAsExpression(value) || Node.isSatisfiesExpression(value))
    value = value.getExpression();
  return value;
}

/** The strings in `(typeof list)[number]` or `keyof typeof object`. */
export function constantKeysOf(node: Node): string[] {
  if (Node.isIndexedAccessTypeNode(node)) {
    const list = constantOf(node.getObjectTypeNode())?.asKind(SyntaxKind.ArrayLiteralExpression);
    return list?.getElements().map((element) => element.getText().slice(1, -1)) ?? [];
  }
  const object = Node.isTypeOperatorTypeNode(node) ? constantOf(node.getTypeNode()) : undefined;
  const properties = object?.asKind(SyntaxKind.ObjectLiteralExpression)?.getProperties() ?? [];
  return properties.map((property) => nameOf(property).replaceAll('"', ""));
}

/** The names in a union of string literals. */
export function keysOf(type: Typed | undefined): string[] {
  if (!type) return [];
  const { node, bindings } = type;
  if (constantKeysOf(node).length > 0) return constantKeysOf(node);
  if (Node.isLiteralTypeNode(node)) return [node.getText().slice(1, -1)];
  if (Node.isUnionTypeNode(node))
    return node.getTypeNodes().flatMap((one) => keysOf({ node: one, bindings }));
  if (Node.isTypeOperatorTypeNode(node))
    return shapeOf({ node: node.getTypeNode(), bindings }).members.map(({ name }) => name);
  const reference = referenceOf(type);
  return reference?.declaration ? keysOf(instantiate(reference.declaration, reference.args)) : [];
}

/** A member that is declared again keeps the description and the default of its base. */
function merge(shapes: readonly Shape[]): Shape {
  const members = new Map<string, Member>();
  for (const member of shapes.flatMap((shape) => shape.members)) {
    const first = members.get(member.name) ?? member;
    members.set(member.name, {
      ...first,
      description: first.description || member.description,
      default: first.default ?? member.default,
    });
  }
  return {
    members: [...members.values()],
    bases: shapes.flatMap((shape) => shape.bases),
    omitted: shapes.flatMap((shape) => shape.omitted),
  };
}

function ownMembers({ node, bindings }: Typed): Member[] {
  return node.forEachChildAsArray().flatMap((declaration) => {
    const isProperty =
      Node.isPropertySignature(declaration) || Node.isPropertyDeclaration(declaration);
    if (!isProperty && !Node.isMethodSignature(declaration)) return [];
    const name = declaration.getName().replaceAll('"', "");
    const { isInternal, ...comment } = commentOf(declaration);
    const type = isProperty ? declaration.getTypeNode() : declaration;
    if (!type || isInternal || /^[~#[]/.test(name)) return [];
    const isRequired = !declaration.hasQuestionToken();
    return [{ name, type: { node: type, bindings }, isRequired, declaration, ...comment }];
  });
}

type IsShared = (declaration: Node) => boolean;

function shapeOfReference(type: Typed, reference: Reference, isShared: IsShared): Shape {
  const { name, declaration, args } = reference;
  if (declaration) {
    const bound = type.bindings.get(declaration);
    if (bound) return shapeOf(bound, isShared);
    if (isShared(declaration)) return { ...empty, bases: [type] };
    return shapeOf(instantiate(declaration, args), isShared);
  }
  const [target, keys] = args;
  if (!target || !["Pick", "Omit", "Partial", "Required", "Readonly", "NoInfer"].includes(name))
    return { ...empty, bases: [type] };
  const shape = shapeOf(target, name === "Pick" ? undefined : isShared);
  const names = keysOf(keys);
  const isNamed = (member: Member): boolean => names.includes(member.name);
  if (name === "Pick") {
    const members = shape.members.filter(isNamed);
    return members.length > 0 ? { ...empty, members } : { ...empty, bases: [type] };
  }
  if (name === "Omit") {
    const members = shape.members.filter((member) => !isNamed(member));
    const omitted = names.filter((key) => !shape.members.some((member) => member.name === key));
    return { members, bases: shape.bases, omitted: [...shape.omitted, ...omitted] };
  }
  if (name !== "Partial" && name !== "Required") return shape;
  const isRequired = name === "Required";
  return { ...shape, members: shape.members.map((member) => ({ ...member, isRequired })) };
}

/** The members of an object type. Any other type has none. */
export function shapeOf(type: Typed, isShared: IsShared = () => false): Shape {
  const { node, bindings } = type;
  const of = (part: Node): Shape => shapeOf({ node: part, bindings }, isShared);
  const reference = referenceOf(type);
  if (reference) return shapeOfReference(type, reference, isShared);
  if (Node.isTypeAliasDeclaration(node)) return of(node.getTypeNodeOrThrow());
  if (Node.isParenthesizedTypeNode(node)) return of(node.getTypeNode());
  if (Node.isIntersectionTypeNode(node)) return merge(node.getTypeNodes().map(of));
  if (Node.isIndexedAccessTypeNode(node)) {
    const member = indexedMember(type);
    return member ? shapeOf(member.type, isShared) : empty;
  }
  const own = { ...empty, members: ownMembers(type) };
  if (Node.isInterfaceDeclaration(node)) return merge([own, ...node.getExtends().map(of)]);
  return Node.isTypeLiteral(node) || Node.isClassDeclaration(node) ? own : empty;
}

/** The member that a type such as `Options["name"]` stands for. */
export function indexedMember({ node, bindings }: Typed): Member | undefined {
  if (!Node.isIndexedAccessTypeNode(node)) return undefined;
  const [key, ...others] = keysOf({ node: node.getIndexTypeNode(), bindings });
  const { members } = shapeOf({ node: node.getObjectTypeNode(), bindings });
  return others.length === 0 ? members.find(({ name }) => name === key) : undefined;
}

/** A component's props. They may be a union, of which the first gives the shape. */
export function propsShapeOf(type: Typed, isShared: IsShared): Shape {
  const declaration = referenceOf(type)?.declaration ?? type.node;
  const union = Node.isTypeAliasDeclaration(declaration)
    ? declaration.getTypeNode()?.asKind(SyntaxKind.UnionType)
    : undefined;
  return shapeOf(typed(union?.getTypeNodes()[0] ?? type.node), isShared);
}

export function titleOf(declaration: Node, name = nameOf(declaration)): string {
  const parameters = Node.isTypeParametered(declaration) ? declaration.getTypeParameters() : [];
  return parameters.length === 0 ? name : `${name}<${parameters.map(nameOf).join(", ")}>`;
}
