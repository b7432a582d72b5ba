import { getOwn } from "../../../base/objects.js";
import {
  dependenciesOf,
  isSchema,
  isSchemaObject,
  requiredKeys,
  type Schema,
  type SchemaObject,
} from "../../sources/json/keywords.js";
import { propertySchemas } from "../../validation/json/Evaluator.js";
import type { Field, Node, ObjectNode } from "../node.js";
import { openConditions, type Condition } from "./conditions.js";
import { withEmptyText } from "./emptyText.js";
import type { NodeBuilder } from "./NodeBuilder.js";
import { overlaysAt } from "./overlay.js";
import { first, lazy, settle, tightest, type Mix } from "./Recipe.js";
import { toWords } from "./words.js";

class LazyField implements Field {
  readonly key: string;
  readonly required: boolean;
  private readonly build: (key: string) => Node;
  private readonly titleOf: (field: Field) => string | undefined;
  private built?: Node;
  private words?: string;

  constructor(
    key: string,
    required: boolean,
    build: LazyField["build"],
    titleOf: LazyField["titleOf"],
  ) {
    this.key = key;
    this.required = required;
    this.build = build;
    this.titleOf = titleOf;
  }

  get node(): Node {
    return (this.built ??= this.build(this.key));
  }

  get label(): string {
    return (this.words ??= this.titleOf(this) ?? toWords(this.key));
  }
}

/** Every schema that could come to apply to the same object, through a branch or a condition. */
function possibleParts({ parts, recipe }: Mix, builder: NodeBuilder): SchemaObject[] {
  const found = new Set([...parts, ...builder.flatten(recipe.others ?? [])]);
  for (const part of found) {
    const dependent = dependenciesOf(part).map(([, demanded]) => demanded);
    const next = [part.then, part.else, ...dependent, ...(part.oneOf ?? []), ...(part.anyOf ?? [])];
    for (const one of builder.flatten(next.filter(isSchema))) found.add(one);
  }
  return [...found];
}

function refiner(mix: Mix, conditions: Condition[], builder: NodeBuilder): ObjectNode["refine"] {
  const shapes = new Map<string, Node>();
  return (value) => {
    const answers = conditions.map((condition) => condition.holds(value ?? {}));
    const signature = answers.map(Number).join("");
    let node = shapes.get(signature);
    if (!node) {
      const added = conditions.flatMap(({ met, unmet }, index) => (answers[index] ? met : unmet));
      node = builder.build({ ...settle(mix.recipe, conditions, added), only: "object" });
      if (shapes.size >= 256) shapes.clear();
      shapes.set(signature, node);
    }
    return node.kind === "object" && node.refine ? node.refine(value) : node;
  };
}

export function objectNode(mix: Mix, builder: NodeBuilder): ObjectNode {
  const { parts, base, recipe } = mix;
  const shaping = parts.filter(
    (part) => part.properties ?? part.patternProperties ?? part.additionalProperties,
  );
  const schemasOf = (key: string): Schema[] =>
    shaping.flatMap((part) => propertySchemas(part, key));
  const build = (schemas: Schema[], key: string): Node =>
    builder.child(schemas, overlaysAt(recipe.overlays, key));

  const possible = lazy(() => possibleParts(mix, builder));
  const declarations = (key: string, among: readonly SchemaObject[]): Schema[] =>
    among.map((part) => getOwn(part.properties, key)).filter(isSchema);
  // A key that is only required here may be described by a branch or a condition.
  const buildField = (key: string): Node => {
    const own = schemasOf(key);
    const node = build(own.length > 0 ? own : declarations(key, possible()).slice(0, 1), key);
    return required.has(key) ? withEmptyText(node, own, "property", builder) : node;
  };

  const required = new Set(parts.flatMap(requiredKeys));
  const keys = new Set([
    ...shaping.flatMap((one) => Object.keys(one.properties ?? {})),
    ...required,
  ]);
  // Fields that refer to one definition, such as two addresses, would all bear its title.
  const titleOf = ({ key, node }: Field): string | undefined => {
    const { title, hints } = node;
    const isOwn = declarations(key, shaping).some((one) => getOwn(one, "title") === title);
    if (title === undefined || hints.label !== undefined || isOwn) return title;
    const isShared = fields().some((other) => other.key !== key && other.node.title === title);
    return isShared || title === base.title ? undefined : title;
  };
  const fields = lazy((): Field[] =>
    [...keys]
      .filter((key) => !declarations(key, shaping).includes(false))
      .map((key) => new LazyField(key, required.has(key), buildField, titleOf)),
  );

  const unevaluated = parts.map((part) => part.unevaluatedProperties).filter(isSchemaObject);
  const rests = parts.flatMap((part) => part.additionalProperties ?? []);
  const patterned = parts.flatMap((part) => Object.values(part.patternProperties ?? {}));
  const conditions = openConditions(mix, builder);
  const isBlank = keys.size === 0 && !possible().some((part) => part.properties);
  const isMap =
    patterned.some(Boolean) ||
    (!rests.includes(false) && (rests.length > 0 || unevaluated.length > 0 || isBlank));
  const dormant = new Map<string, Field | undefined>();

  return {
    ...base,
    kind: "object",
    get fields() {
      return fields();
    },
    isMap,
    definition: first(parts, "properties") ?? parts.at(-1),
    maxEntries: tightest(parts, "maxProperties"),
    entry(key) {
      if (!isMap) return undefined;
      const own = schemasOf(key).filter(isSchemaObject);
      if (own.length > 0) return build(own, key);
      // Until a key matches a pattern, its value is best drawn as the first pattern's is.
      const isPatternsOnly = rests.includes(false) || (key === "" && rests.length === 0);
      return build(isPatternsOnly ? patterned.slice(0, 1) : unevaluated, key);
    },
    dormant(key) {
      if (!dormant.has(key)) {
        const schemas = declarations(key, possible()).filter(Boolean).slice(0, 1);
        const field = new LazyField(key, false, () => build(schemas, key), titleOf);
        dormant.set(key, schemas.length > 0 ? field : undefined);
      }
      return dormant.get(key);
    },
    isTrigger: (key) =>
      possible()
        .flatMap(dependenciesOf)
        .some(([trigger]) => trigger === key),
    possibleKeys: () => possible().flatMap((part) => Object.keys(part.properties ?? {})),
    refine: conditions.length > 0 ? refiner(mix, conditions, builder) : undefined,
  };
}
