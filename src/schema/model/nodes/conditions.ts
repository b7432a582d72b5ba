import { getOwn, setOwn } from "../../../base/objects.js";
import {
  dependenciesOf,
  isSchema,
  type Schema,
  type SchemaObject,
} from "../../sources/json/keywords.js";
import type { NodeBuilder } from "./NodeBuilder.js";
import type { Mix } from "./Recipe.js";

/** `if/then/else` or a dependency: schemas that apply while a test of the object holds. */
export interface Condition {
  holds: (value: unknown) => boolean;
  met: readonly Schema[];
  unmet: readonly Schema[];
}

function without(part: SchemaObject, trigger: string): SchemaObject {
  const properties: Record<string, Schema> = {};
  for (const [key, schema] of Object.entries(part.properties ?? {})) {
    if (key !== trigger) setOwn(properties, key, schema);
  }
  const { required, dependencies, dependentRequired, dependentSchemas } = part;
  return { properties, required, dependencies, dependentRequired, dependentSchemas };
}

/**
 * A dependency whose `oneOf` members each pin the trigger's value needs no branch picker: the
 * trigger is the picker. Its own options must stay whole, so each member applies without it.
 */
function switchOn(trigger: string, schema: Schema, builder: NodeBuilder): Condition[] {
  const members = builder.flatten([schema]).flatMap((part) => part.oneOf ?? part.anyOf ?? []);
  const conditions: Condition[] = [];
  for (const member of members) {
    const parts = builder.flatten([member]);
    const tests = parts.map((part) => getOwn(part.properties, trigger)).filter(isSchema);
    if (tests.length === 0) return [];
    conditions.push({
      holds: (value) => tests.every((test) => builder.accepts(test, getOwn(value, trigger))),
      met: parts.map((part) => without(part, trigger)),
      unmet: [],
    });
  }
  return conditions;
}

function readConditions(part: SchemaObject, builder: NodeBuilder): Condition[] {
  const conditions: Condition[] = [];
  const test = part.if;
  if (test !== undefined) {
    const holds = (value: unknown): boolean => builder.accepts(test, value);
    conditions.push({ holds, met: [part.then ?? true], unmet: [part.else ?? true] });
  }
  for (const [trigger, demanded] of dependenciesOf(part)) {
    const holds = (value: unknown): boolean => getOwn(value, trigger) !== undefined;
    const schema = Array.isArray(demanded) ? { required: demanded } : demanded;
    const cases = switchOn(trigger, schema, builder);
    const met =
      cases.length === 0 ? [schema] : builder.flatten([schema]).map((one) => without(one, trigger));
    conditions.push({ holds, met, unmet: [] }, ...cases);
  }
  return conditions;
}

/** The conditions of an object that its recipe has not settled yet. */
export function openConditions({ parts, recipe }: Mix, builder: NodeBuilder): Condition[] {
  return parts
    .flatMap((part) => {
      const conditions = builder.conditions.get(part) ?? readConditions(part, builder);
      builder.conditions.set(part, conditions);
      return conditions;
    })
    .filter((condition) => !recipe.settled?.has(condition));
}
