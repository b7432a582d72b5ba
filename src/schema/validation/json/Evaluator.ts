import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import { isTagged } from "../../sources/json/discriminator.js";
import {
  dependenciesOf,
  isSchema,
  isSchemaObject,
  itemSchemas,
  refKeywords,
  requiredKeys,
  type Schema,
  type SchemaObject,
} from "../../sources/json/keywords.js";
import { matchesPattern } from "../../sources/json/pattern.js";
import type { SchemaSet } from "../../sources/json/SchemaSet.js";
import type { PassedValues } from "../PassedValues.js";
import { assertValue, repeatedIndexes } from "./assertions.js";
import { distanceFrom, indexOfLeast } from "./nearest.js";
import { Place, type Outcome } from "./Place.js";

/** The `oneOf` and `anyOf` members that a user chose for the value at a path. */
export type Choices = (path: Path) => readonly unknown[];

const passes = (outcome: Outcome): boolean => outcome.errors.length === 0;

/**
 * Validates a value against a JSON Schema by walking it, with no generated code. It is written
 * here because the libraries that need no eval either can't fall back from the `u` flag and take
 * exponential time on references that multiply, or are over 30 kB.
 */
export class Evaluator {
  private readonly set: SchemaSet;
  private readonly choices: Choices | undefined;
  private readonly passed: PassedValues | undefined;
  /** The resources entered so far, outermost first, for dynamic references. */
  private scope: readonly string[] = [];

  constructor(set: SchemaSet, choices?: Choices, passed?: PassedValues) {
    // Under a dynamic reference, what a schema means depends on the route to it.
    this.passed = set.hasDynamicScope ? undefined : passed;
    this.set = set;
    this.choices = choices;
  }

  accepts(schema: Schema, value: unknown): boolean {
    return passes(this.evaluate(schema, new Place(value)));
  }

  evaluate(schema: Schema, place: Place): Outcome {
    // A hole in a list, or a form with nothing in it.
    if (place.value === undefined) return { errors: [{ place, rule: "required" }] };
    if (typeof schema === "boolean") return { errors: schema ? [] : [{ place, rule: "never" }] };
    const outcome: Outcome = { errors: [] };
    if (place.value === null && schema.nullable === true) return outcome;

    const outer = this.scope;
    if (this.set.hasDynamicScope) {
      const { base } = this.set.locate(schema);
      if (!outer.includes(base)) this.scope = [...outer, base];
    }
    if (this.set.tracksEvaluated) outcome.evaluated = new Set();
    this.applyReferences(schema, place, outcome);
    if (schema.$ref === undefined || !this.set.locate(schema).legacy) {
      const { value } = place;
      assertValue(schema, value, (rule, limit) => outcome.errors.push({ place, rule, limit }));
      this.applyLogic(schema, place, outcome);
      if (isList(value)) this.applyToList(schema, value, place, outcome);
      else if (isPlainObject(value)) this.applyToObject(schema, value, place, outcome);
    }
    this.scope = outer;
    if (outcome.errors.length > 1) outcome.errors = [...new Set(outcome.errors)];
    return outcome;
  }

  /** Takes over the outcome of a schema that applied to the same value. */
  private merge(outcome: Outcome, other: Outcome): void {
    for (const error of other.errors) outcome.errors.push(error);
    for (const key of other.evaluated ?? []) outcome.evaluated?.add(key);
  }

  private descend(schema: Schema, place: Place, key: string | number, outcome: Outcome): void {
    outcome.evaluated?.add(key);
    if (typeof schema === "object" && this.passed?.has(schema, getOwn(place.value, key))) return;
    const child = place.child(key);
    if (schema === false) return void outcome.errors.push({ place: child, rule: "unknownKey" });
    const { errors } = this.evaluate(schema, child);
    if (errors.length > 0) for (const found of errors) outcome.errors.push(found);
    else if (schema !== true) this.passed?.add(schema, child.value);
  }

  private once(schema: Schema, place: Place): Outcome {
    if (!isSchemaObject(schema)) return this.evaluate(schema, place);
    place.outcomes ??= new Map();
    const known = place.outcomes.get(schema);
    if (known && String(known.scope) === String(this.scope)) return known.outcome;
    // A schema that reaches itself, as a subtype does through its parent's oneOf, passes there.
    const pending: Outcome = { errors: [] };
    const entry = { scope: this.scope, outcome: pending };
    place.outcomes.set(schema, entry);
    entry.outcome = this.evaluate(schema, place);
    return entry.outcome;
  }

  private applyReferences(schema: SchemaObject, place: Place, outcome: Outcome): void {
    for (const keyword of refKeywords) {
      const reference = schema[keyword];
      if (reference === undefined) continue;
      let target = this.set.resolve(schema, reference) ?? true;
      if (keyword !== "$ref" && isSchemaObject(target)) {
        target = this.set.resolveDynamic(target, reference, this.scope);
      }
      this.merge(outcome, this.once(target, place));
    }
  }

  private applyLogic(schema: SchemaObject, place: Place, outcome: Outcome): void {
    for (const member of schema.allOf ?? []) this.merge(outcome, this.once(member, place));
    for (const members of [schema.anyOf, schema.oneOf]) {
      if (!members) continue;
      const { discriminator } = schema;
      const tagged = members.find(
        (one) => discriminator && isTagged(discriminator, one, place.value),
      );
      if (tagged) this.merge(outcome, this.once(tagged, place));
      else this.applyUnion(members, members === schema.oneOf, place, outcome);
    }
    if (schema.not !== undefined && passes(this.evaluate(schema.not, place))) {
      const keys = isSchemaObject(schema.not) ? requiredKeys(schema.not) : [];
      const rule = keys.length > 0 && isPlainObject(place.value) ? "notTogether" : "not";
      outcome.errors.push({ place, rule, limit: keys });
    }
    if (schema.if === undefined) return;
    const test = this.evaluate(schema.if, place);
    if (passes(test)) this.merge(outcome, test);
    const next = passes(test) ? schema.then : schema.else;
    if (next !== undefined) this.merge(outcome, this.evaluate(next, place));
  }

  private applyUnion(members: Schema[], onlyOne: boolean, place: Place, outcome: Outcome): void {
    const outcomes: Outcome[] = [];
    for (const member of members) {
      const next = this.once(member, place);
      if (passes(next) && !onlyOne && !outcome.evaluated) return;
      outcomes.push(next);
    }
    const passed = outcomes.filter(passes);
    for (const one of passed) this.merge(outcome, one);
    if (onlyOne && passed.length > 1) outcome.errors.push({ place, rule: "oneOf" });
    if (passed.length === 0) this.merge(outcome, this.explain(members, outcomes, place));
  }

  /** Of a failed union, the errors of the branch that the user chose or else came nearest to. */
  private explain(members: Schema[], outcomes: Outcome[], place: Place): Outcome {
    const chosen = this.choices?.(place.path) ?? [];
    const picked = outcomes[members.findIndex((member) => chosen.includes(member))];
    if (picked) return picked;

    const isChoice = ({ errors }: Outcome): boolean =>
      errors.some((found) => found.place === place && /^(const|enum)$/.test(found.rule));
    if (outcomes.every(isChoice)) return { errors: [{ place, rule: "enum" }] };

    const lacking = outcomes.map(({ errors: [first, second] }) =>
      !second && first?.rule === "required" && first.place.parent === place ? first : undefined,
    );
    const keys = [...new Set(lacking.map((found) => found?.place.key))];
    if (keys.length > 1 && !keys.includes(undefined)) {
      return { errors: [{ place, rule: "oneRequired", limit: keys }] };
    }
    const distances = outcomes.map(({ errors }) => distanceFrom(errors, place));
    return outcomes[indexOfLeast(distances)] ?? { errors: [{ place, rule: "never" }] };
  }

  private applyToList(schema: SchemaObject, list: unknown[], place: Place, outcome: Outcome): void {
    const fail = (rule: string, limit: number): number =>
      outcome.errors.push({ place, rule, limit });
    const { minItems = 0, maxItems = Infinity, contains, unevaluatedItems } = schema;
    if (list.length < minItems) fail("minItems", minItems);
    if (list.length > maxItems) fail("maxItems", maxItems);

    const { prefix, rest } = itemSchemas(schema);
    for (const index of list.keys()) {
      const item = prefix[index] ?? rest;
      if (item !== undefined) this.descend(item, place, index, outcome);
    }
    for (const index of schema.uniqueItems ? repeatedIndexes(list) : []) {
      outcome.errors.push({ place: place.child(index), rule: "uniqueItems" });
    }
    if (contains !== undefined) {
      const { minContains = 1, maxContains = Infinity } = schema;
      const hits = [...list.keys()].filter((at) =>
        passes(this.evaluate(contains, place.child(at))),
      );
      for (const index of hits) outcome.evaluated?.add(index);
      if (hits.length < minContains) fail("minContains", minContains);
      if (hits.length > maxContains) fail("maxContains", maxContains);
    }
    if (unevaluatedItems === undefined) return;
    this.applyToRest(unevaluatedItems, list.keys(), place, outcome);
  }

  private applyToObject(
    schema: SchemaObject,
    object: Record<string, unknown>,
    place: Place,
    outcome: Outcome,
  ): void {
    const { minProperties = 0, maxProperties = Infinity, propertyNames } = schema;
    const fail = (where: Place, rule: string, limit?: unknown): number =>
      outcome.errors.push({ place: where, rule, limit });
    const demand = (names: readonly string[]): void => {
      for (const name of names) {
        if (getOwn(object, name) === undefined) fail(place.child(name), "required");
      }
    };

    demand(requiredKeys(schema));
    if (minProperties > 0 && place.keys.length < minProperties) {
      fail(place, "minProperties", minProperties);
    }
    if (maxProperties < Infinity && place.keys.length > maxProperties) {
      fail(place, "maxProperties", maxProperties);
    }
    for (const [key, demanded] of dependenciesOf(schema)) {
      if (getOwn(object, key) === undefined) continue;
      (place.triggers ??= new Set()).add(key);
      if (Array.isArray(demanded)) demand(demanded);
      else this.merge(outcome, this.once(demanded, place));
    }

    // A condition names one or two keys of what may be a thousand, so go by the shorter list.
    const isOpen = !schema.patternProperties && schema.additionalProperties === undefined;
    for (const key of isOpen ? Object.keys(schema.properties ?? {}) : place.keys) {
      if (getOwn(object, key) === undefined) continue;
      for (const one of propertySchemas(schema, key)) {
        if (one !== false) this.descend(one, place, key, outcome);
        else fail(place.child(key), "unknownKey", Object.keys(schema.properties ?? {}));
      }
    }
    if (propertyNames !== undefined) {
      for (const key of place.keys) {
        if (!this.accepts(propertyNames, key)) fail(place.child(key), "propertyNames");
      }
    }
    const rest = schema.unevaluatedProperties;
    if (rest !== undefined) this.applyToRest(rest, place.keys, place, outcome);
  }

  private applyToRest(
    schema: Schema,
    keys: Iterable<string | number>,
    place: Place,
    outcome: Outcome,
  ): void {
    for (const key of keys) {
      if (!outcome.evaluated?.has(key)) this.descend(schema, place, key, outcome);
    }
  }
}

/** The schemas that one schema sets for a key: by name, by pattern, or else for the rest. */
export function propertySchemas(schema: SchemaObject, key: string): Schema[] {
  const named = getOwn(schema.properties, key);
  const found = isSchema(named) ? [named] : [];
  if (schema.patternProperties) {
    for (const [pattern, one] of Object.entries(schema.patternProperties)) {
      if (matchesPattern(pattern, key)) found.push(one);
    }
  }
  const rest = schema.additionalProperties;
  return found.length === 0 && rest !== undefined ? [rest] : found;
}
