import type { ScalarNode } from "../model/node.js";
import { numberRules } from "./shared/numberRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

const usualMin = 1;
const usualMax = 60;

/** A slider's ends. */
export function rangeOf({ min, max }: ScalarNode): [min: number, max: number] {
  return [typeof min === "number" ? min : usualMin, typeof max === "number" ? max : usualMax];
}

export const range: TypeDefinition<"number"> = {
  ...numberRules,
  editor: { label: "Slider", group: "Numbers", words: ["default", "min", "max", "step"] },
  schema({ min = usualMin, max = usualMax, step = 1 }) {
    const isWhole = Number.isInteger(step) && Number.isInteger(min);
    return { type: isWhole ? "integer" : "number", minimum: min, maximum: max };
  },
  bounds: { name: "a number", accepts: (bound) => typeof bound === "number", usualMax },
  fits(value, node) {
    const [min, max] = rangeOf(node);
    return typeof value === "number" && value >= min && value <= max;
  },
  start(node) {
    if (node.default !== undefined) return undefined;
    // A slider always shows some value, so that value is the one sent.
    const [min, max] = rangeOf(node);
    const step = node.step ?? 1;
    return Number((min + Math.round((max - min) / 3 / step) * step).toPrecision(15));
  },
};
