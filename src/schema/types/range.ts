import { getOwn } from "../../base/objects.js";
import { smoothStep, thirdOfTheWay } from "../../values/slider.js";
import type { ScalarNode } from "../model/node.js";
import { numberRules } from "./shared/numberRules.js";
import type { TypeDefinition } from "./TypeDefinition.js";

const usualMin = 1;
const usualMax = 60;

/** A slider's ends. */
export function rangeOf({ min, max }: ScalarNode): [min: number, max: number] {
  return [typeof min === "number" ? min : usualMin, typeof max === "number" ? max : usualMax];
}

export function smoothnessOf(settings: object): number | undefined {
  const index = getOwn(settings, "smoothnessIndex");
  return typeof index === "number" ? index : undefined;
}

function usualStep(settings: object): number {
  const index = smoothnessOf(settings);
  return index === undefined ? 1 : smoothStep(index);
}

export const range: TypeDefinition<"number"> = {
  ...numberRules,
  editor: { label: "Slider", group: "Numbers", words: ["default", "min", "max", "step"] },
  settings: {
    smoothnessIndex: {
      type: "number",
      exclusiveMinimum: 0,
      description: "Without a step, the slider moves by a seventh of this number.",
    },
  },
  schema(hints) {
    const { min = usualMin, max = usualMax, step = usualStep(hints) } = hints;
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
    return thirdOfTheWay(min, max, node.step ?? usualStep(node.hints));
  },
};
