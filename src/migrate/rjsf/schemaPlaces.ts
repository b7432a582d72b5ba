import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import { pointerToPath, valueAt } from "../../base/path.js";
import type { DataPath } from "../fields.js";

// The Model keeps neither the text of a `$ref` nor the place of null in an `enum`. A uiSchema
// relies on both, so they are read from the schema as it is written.

type Part = Record<string, unknown>;

const listOf = (value: unknown): unknown[] => (isList(value) ? value : []);
const entriesOf = (value: unknown): [string, unknown][] =>
  isPlainObject(value) ? Object.entries(value) : [];

/** The schemas, and all others of the same document that may apply to the same value. */
function partsOf(root: object, schemas: unknown[]): Part[] {
  const parts = new Set(schemas.filter(isPlainObject));
  for (const part of parts) {
    const { $ref } = part;
    const isLocal = typeof $ref === "string" && ($ref === "#" || $ref.startsWith("#/"));
    const next = [
      isLocal ? valueAt(root, pointerToPath($ref)) : undefined,
      part.then,
      part.else,
      ...[part.allOf, part.oneOf, part.anyOf].flatMap(listOf),
      ...[part.dependencies, part.dependentSchemas].flatMap(entriesOf).map(([, one]) => one),
    ];
    for (const one of next.filter(isPlainObject)) parts.add(one);
  }
  return [...parts];
}

function childrenOf(parts: Part[]): Map<string, unknown[]> {
  const children = new Map<string, unknown[]>();
  const add = (key: string, schema: unknown): void => {
    if (isPlainObject(schema)) children.set(key, [...(children.get(key) ?? []), schema]);
  };
  for (const part of parts) {
    for (const [key, schema] of entriesOf(part.properties)) add(key, schema);
    listOf(part.prefixItems ?? part.items).forEach((schema, index) => add(String(index), schema));
    for (const schema of [part.items, part.additionalItems, part.additionalProperties]) {
      add("*", schema);
    }
    for (const [, schema] of entriesOf(part.patternProperties)) add("*", schema);
  }
  return children;
}

/** The `enum` of the value at a path, or of its items. */
export function enumAt(root: object, path: DataPath): unknown[] | undefined {
  const step = (parts: Part[], key: string): Part[] =>
    partsOf(root, childrenOf(parts).get(key) ?? []);
  const parts = path.reduce(step, partsOf(root, [root]));
  return [...parts, ...step(parts, "*")].map((part) => getOwn(part, "enum")).find(isList);
}

export interface Place {
  path: DataPath;
  /** Each `$ref` by which the schema describes it. */
  refs: string[];
}

const maxRecursion = 4;
const maxPlaces = 10_000;

/** Every place in the data, shallowest first. A recursive schema has more than can be listed. */
export function placesOf(root: object): { places: Place[]; cutRefs: Set<string> } {
  const places: Place[] = [];
  const cutRefs = new Set<string>();
  const queue: { path: DataPath; schemas: unknown[]; above: string[] }[] = [
    { path: [], schemas: [root], above: [] },
  ];
  for (const { path, schemas, above } of queue) {
    const parts = partsOf(root, schemas);
    const refs = [...new Set(parts.map(({ $ref }) => $ref))].filter(
      (one) => typeof one === "string",
    );
    const isTooDeep = refs.some((ref) => above.filter((one) => one === ref).length >= maxRecursion);
    if (isTooDeep || places.length >= maxPlaces) {
      for (const ref of [...above, ...refs]) cutRefs.add(ref);
      continue;
    }
    places.push({ path, refs });
    for (const [key, inner] of childrenOf(parts)) {
      queue.push({ path: [...path, key], schemas: inner, above: [...above, ...refs] });
    }
  }
  return { places, cutRefs };
}
