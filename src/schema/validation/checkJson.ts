import { isList } from "../../values/objects.js";
import { fieldAt } from "../fields.js";
import { Evaluator } from "../json/Evaluator.js";
import { Place } from "../json/Place.js";
import type { SchemaSet } from "../json/SchemaSet.js";
import type { KindContext } from "../kinds/Kind.js";
import type { ExamineOptions } from "../model.js";
import type { Node } from "../node.js";
import { describe } from "./describe.js";
import type { PlacedFault } from "./inspect.js";

/** What a JSON Schema's keywords find wrong with a value. */
export function checkJson(
  set: SchemaSet,
  root: Node,
  value: unknown,
  context: KindContext,
  chosen: ExamineOptions["chosen"],
): PlacedFault[] {
  const evaluator = new Evaluator(set, chosen && ((path) => chosen(path).map((one) => one.schema)));
  return evaluator.evaluate(set.root, new Place(value)).violations.map(({ place, rule, limit }) => {
    const { path } = place;
    const labelOf = (key: unknown): string =>
      context.translate(fieldAt(root, [...path, String(key)])?.label ?? String(key));
    const namesKeys = (rule === "oneRequired" || rule === "notTogether") && isList(limit);
    const told = namesKeys ? limit.map(labelOf) : limit;
    return { ...describe(rule, told, place.value, context), path };
  });
}
