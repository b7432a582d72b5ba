import { isList } from "../../base/objects.js";
import { fieldAt } from "../model/fields.js";
import type { ValidateInFullOptions } from "../model/model.js";
import type { Node } from "../model/node.js";
import { plainLabel } from "../model/plainLabel.js";
import type { SchemaSet } from "../sources/json/SchemaSet.js";
import type { TypeContext } from "../types/TypeDefinition.js";
import type { RuleErrorAtPath } from "./checkHints.js";
import { describe } from "./describe.js";
import { Evaluator, type Choices } from "./json/Evaluator.js";
import { Place } from "./json/Place.js";

/** What a JSON Schema's keywords find wrong with a value. */
export function checkJson(
  set: SchemaSet,
  root: Node,
  value: unknown,
  context: TypeContext,
  { chosen, passed, isWanted }: ValidateInFullOptions,
): RuleErrorAtPath[] {
  const choices: Choices | undefined = chosen && ((path) => chosen(path).map((one) => one.schema));
  const { errors } = new Evaluator(set, choices, passed).evaluate(set.root, new Place(value));
  const wanted = isWanted ? errors.filter(({ place }) => isWanted(place.path)) : errors;
  return wanted.map(({ place, rule, limit }) => {
    const { path } = place;
    const labelOf = (key: unknown): string => {
      const field = fieldAt(root, [...path, String(key)]);
      return field ? plainLabel(field, context.translate) : context.translate(String(key));
    };
    const namesKeys = (rule === "oneRequired" || rule === "notTogether") && isList(limit);
    const told = namesKeys ? limit.map(labelOf) : limit;
    return { ...describe(rule, told, place.value, context), path };
  });
}
