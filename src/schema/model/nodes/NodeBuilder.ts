import type { Hints } from "../../sources/config/format.js";
import {
  isSchemaObject,
  refKeywords,
  type Schema,
  type SchemaObject,
} from "../../sources/json/keywords.js";
import type { SchemaSet } from "../../sources/json/SchemaSet.js";
import { liveDefaults } from "../../sources/liveDefaults.js";
import type { TypeRegistry } from "../../types/registry.js";
import { jsonTypeOf } from "../../validation/json/assertions.js";
import { Evaluator } from "../../validation/json/Evaluator.js";
import { distanceFrom } from "../../validation/json/nearest.js";
import { Place } from "../../validation/json/Place.js";
import type { JsonType, Node, ScalarNode } from "../node.js";
import type { Condition } from "./conditions.js";
import { listNode } from "./list.js";
import { objectNode } from "./object.js";
import type { Overlay } from "./overlay.js";
import { first, type Mix, type Recipe } from "./Recipe.js";
import { namedType, optionsFrom, scalarNode } from "./scalar.js";
import { allowedValues, declaredTypes, evidentTypes, hintsAtObject, jsonTypes } from "./types.js";
import { combinationNode, typeUnion } from "./union.js";

const textOf = (value: unknown): string | undefined =>
  typeof value === "string" && value !== "" ? value : undefined;

/** It takes in no other schema, as most do not. */
function standsAlone(schema: Schema | undefined): schema is SchemaObject {
  if (!isSchemaObject(schema)) return false;
  return (schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef ?? schema.allOf) === undefined;
}

/** Builds nodes as they are asked for. The same schemas always give the same node. */
export class NodeBuilder {
  readonly conditions = new WeakMap<SchemaObject, Condition[]>();
  /** What each node with hints was built from, so that a diagnostic can name the place. */
  readonly mixes = new WeakMap<Node, Mix>();

  /** The schemas were written by Zod or the like, which validates by itself. */
  readonly isStandard: boolean;

  private readonly set: SchemaSet;
  private readonly fieldTypes: TypeRegistry;
  private readonly evaluator: Evaluator;
  private readonly ids = new Map<unknown, number>();
  private readonly nodes = new Map<string, Node>();
  private isPeeking = false;

  constructor(set: SchemaSet, fieldTypes: TypeRegistry, isStandard: boolean) {
    this.isStandard = isStandard;
    this.fieldTypes = fieldTypes;
    this.set = set;
    this.evaluator = new Evaluator(set);
  }

  accepts(schema: Schema, value: unknown): boolean {
    return this.evaluator.accepts(schema, value);
  }

  distance(schema: Schema, value: unknown): number {
    const place = new Place(value);
    return distanceFrom(this.evaluator.evaluate(schema, place).errors, place);
  }

  /** The schemas with all that they refer to or take in by `allOf`, each once, outermost first. */
  flatten(schemas: readonly Schema[]): SchemaObject[] {
    if (schemas.length === 1 && standsAlone(schemas[0])) return [schemas[0]];
    const parts = new Set<SchemaObject>();
    const add = (schema: Schema | undefined): void => {
      if (!isSchemaObject(schema) || parts.has(schema)) return;
      parts.add(schema);
      for (const keyword of refKeywords) {
        const reference = schema[keyword];
        if (reference === undefined) continue;
        const target = this.set.resolve(schema, reference);
        const isDynamic = keyword !== "$ref" && isSchemaObject(target);
        add(isDynamic ? this.set.resolveFromRoot(target, reference) : target);
      }
      schema.allOf?.forEach(add);
    };
    schemas.forEach(add);
    return [...parts];
  }

  child(schemas: readonly Schema[], overlays: readonly Overlay[]): Node {
    const key = [...schemas, ...overlays].map((one) => this.idOf(one)).join();
    let node = this.nodes.get(key);
    if (!node) {
      node = this.build({ schemas, overlays });
      this.nodes.set(key, node);
    }
    return node;
  }

  /** A list's item if it is a scalar. Looks one level down only, since a list may hold itself. */
  scalar(schemas: readonly Schema[], overlays: readonly Overlay[]): Node | undefined {
    if (this.isPeeking) return undefined;
    this.isPeeking = true;
    try {
      const node = this.build({ schemas, overlays });
      return node.kind === "scalar" && !node.multiple ? node : undefined;
    } finally {
      this.isPeeking = false;
    }
  }

  build(recipe: Recipe): Node {
    const mix = this.mix(recipe);
    const node = this.choose(mix);
    if (Object.keys(node.hints).length > 0 && !this.mixes.has(node)) this.mixes.set(node, mix);
    return node;
  }

  /** A copy of a node, for one of the places where its schema is used. */
  vary(node: ScalarNode, changes: Partial<ScalarNode>): ScalarNode {
    const copy = { ...node, ...changes };
    const mix = this.mixes.get(node);
    if (mix) this.mixes.set(copy, mix);
    return copy;
  }

  private idOf(thing: unknown): number {
    const id = this.ids.get(thing) ?? this.ids.size;
    this.ids.set(thing, id);
    return id;
  }

  private mix(recipe: Recipe): Mix {
    const parts = this.flatten(recipe.schemas);
    const hints: Hints = {};
    for (const part of parts.toReversed()) Object.assign(hints, part["x-ui"]);
    for (const overlay of recipe.overlays) Object.assign(hints, overlay.hints);
    const types = declaredTypes(parts);
    const allowsNull =
      parts.some((part) => part.nullable === true) ||
      ((types?.includes("null") ?? true) && (allowedValues(parts)?.includes(null) ?? !!types));
    const base = {
      title: textOf(hints.label ?? first(parts, "title")),
      description: textOf(hints.help ?? first(parts, "description")),
      hints,
      nullable: recipe.nullable ?? allowsNull,
      readOnly: hints.readOnly ?? parts.some((part) => part.readOnly === true),
      writeOnly: hints.writeOnly ?? parts.some((part) => part.writeOnly === true),
      default: first(parts, "default"),
      getDefault: parts.map((part) => liveDefaults.get(part)).find(Boolean),
      isTransformed: parts.some((part) => "x-transformed" in part),
    };
    return { recipe, parts, types, base, named: namedType(hints, parts, this.fieldTypes) };
  }

  private choose(mix: Mix): Node {
    const { parts, recipe, base, named } = mix;
    const { options, source, resource } = base.hints;

    const values = allowedValues(parts);
    if (values) return this.enumNode(mix, values);

    for (const { oneOf, anyOf } of parts) {
      const union = [oneOf, anyOf].find((members) => members && !recipe.settled?.has(members));
      if (union) return combinationNode(mix, union, this);
    }

    const evident = recipe.only ? [recipe.only] : (mix.types ?? evidentTypes(parts));
    const types = evident.length > 1 ? evident.filter((type) => type !== "null") : evident;
    const type = types.length === 1 ? types[0] : undefined;
    const holds = named?.definition.holds;
    if (type === "array" || (!type && (holds === "choices" || holds === "texts")))
      return listNode(mix, this);
    if (named ?? options ?? source ?? resource) return scalarNode(mix, type);
    if (type === "object") return objectNode(mix, this);
    if (type === "null") return scalarNode(mix, type, optionsFrom([null], []));
    if (type) return scalarNode(mix, type);
    if (types.length > 1) return typeUnion(mix, types, this);
    return hintsAtObject(parts) ? objectNode(mix, this) : typeUnion(mix, jsonTypes, this);
  }

  private enumNode(mix: Mix, values: readonly unknown[]): Node {
    const { types, base, parts } = mix;
    // Where the type list says "null" too, null is the cleared select and no option.
    const isCleared = base.nullable && types !== undefined && values.length > 1;
    const listed = isCleared ? values.filter((value) => value !== null) : values;
    const found = new Set<JsonType>(listed.map(jsonTypeOf));
    const [type] = found.size === 1 ? found : [];
    return scalarNode(mix, type, optionsFrom(listed, parts));
  }
}
