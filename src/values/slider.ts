/** The step of a slider with a `smoothnessIndex`: a seventh of it, to two decimals. */
export function smoothStep(smoothnessIndex: number): number {
  return Math.max(Number((smoothnessIndex / 7).toFixed(2)), 0.01);
}

/** The place that is so many steps from a slider's start, without the noise of binary arithmetic. */
export function stepsAlong(min: number, steps: number, step: number): number {
  return Number((min + steps * step).toPrecision(15));
}

/** Where a slider starts. */
export function thirdOfTheWay(min: number, max: number, step: number): number {
  return stepsAlong(min, Math.round((max - min) / 3 / step), step);
}
