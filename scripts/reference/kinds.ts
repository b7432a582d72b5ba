import { Node, SyntaxKind, type ParameterDeclaration } from "ts-morph";
import type { Export } from "./source.js";

export const kinds = ["Components", "Hooks", "Functions", "Classes", "Constants", "Types"] as const;

export type Kind = (typeof kinds)[number];

export function kindOf({ name, declaration }: Export): Kind {
  if (Node.isClassDeclaration(declaration)) return "Classes";
  const isFunction = Node.isFunctionDeclaration(declaration);
  if (!isFunction && !Node.isVariableDeclaration(declaration)) return "Types";
  if (/^[A-Z]/.test(name)) return "Components";
  if (!isFunction) return "Constants";
  return /^use[A-Z]/.test(name) ? "Hooks" : "Functions";
}

/** The type of a component's props: the export named after it, or else what its function takes. */
export function propsOf({ name, declaration }: Export, all: readonly Export[]): Node | undefined {
  const folder = declaration.getSourceFile().getDirectoryPath();
  const named = all.find(
    (other) =>
      other.name === `${name}Props` &&
      other.declaration.getSourceFile().getDirectoryPath().startsWith(folder),
  );
  if (named) return named.declaration;
  if (Node.isFunctionDeclaration(declaration)) return firstType(declaration.getParameters());
  const call = declaration.getFirstDescendantByKindOrThrow(SyntaxKind.CallExpression);
  const drawing = call.getFirstChildByKindOrThrow(SyntaxKind.FunctionExpression);
  return call.getTypeArguments()[1] ?? firstType(drawing.getParameters());
}

const firstType = (parameters: ParameterDeclaration[]): Node | undefined =>
  parameters[0]?.getTypeNode();
