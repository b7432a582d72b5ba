import type { KeywordError, Place } from "./Place.js";

/** How far a value is from a branch. A wrong type weighs most, then a wrong trigger or discriminator. */
export function distanceFrom(errors: readonly KeywordError[], place: Place): number {
  let distance = 0;
  for (const { place: where, rule, limit } of errors) {
    const isFixed = rule === "const" || (rule === "enum" && Array.isArray(limit));
    if (where === place && (rule === "type" || rule === "never")) distance += 1e6;
    else if (where.parent === place && place.triggers?.has(where.key)) distance += 1e5;
    else if (isFixed && (where === place || where.parent === place)) distance += 1e3;
    else distance += where.parent === place && rule === "unknownKey" ? 2 : 1;
  }
  return distance;
}

export function indexOfLeast(scores: readonly number[]): number {
  return scores.reduce((best, score, index) => (score < (scores[best] ?? 0) ? index : best), 0);
}
