import { didYouMean, quote } from "../suggest.js";
import * as definitions from "./builtInTypes.js";
import type { Clue, TypeDefinition } from "./TypeDefinition.js";

export type BuiltInTypes = typeof definitions;
/** The name of a built-in field type, such as "text" or "integer". */
export type ScalarType = keyof BuiltInTypes;

/** A type under the name that a config gives it. */
export interface NamedType {
  readonly name: string;
  readonly definition: TypeDefinition;
}

/** The types that a schema may name. */
export type TypeRegistry = ReadonlyMap<string, NamedType>;

export const builtInTypes: TypeRegistry = new Map(
  Object.entries<TypeDefinition>(definitions).map(([name, definition]) => [
    name,
    { name, definition },
  ]),
);

/** The config's types that hold other fields. */
export const containerTypes = ["object", "list"] as const;

const typesByClue = new Map(
  [...builtInTypes.values()].flatMap((type) =>
    (type.definition.inferredFrom ?? []).map((clue) => [clue, type] as const),
  ),
);

/** The built-in type that the first telling clue selects. */
export function inferType(...clues: readonly Clue[]): NamedType {
  for (const clue of clues) {
    const type = typesByClue.get(clue);
    if (type) return type;
  }
  throw new Error(`No built-in type is inferred from ${clues.join(" or ")}.`);
}

export function builtInType(name: string): NamedType {
  const type = builtInTypes.get(name);
  if (type) return type;
  const names = [...builtInTypes.keys()];
  const advice = didYouMean(name, names) || ` Use one of: ${names.join(", ")}.`;
  throw new Error(`${quote(name)} is not a built-in field type.${advice}`);
}

/** An app's type wins over a built-in one, so that a new release can't take its name away. */
export function createRegistry(own: readonly NamedType[]): TypeRegistry {
  if (own.length === 0) return builtInTypes;
  return new Map([...builtInTypes, ...own.map((type) => [type.name, type] as const)]);
}
