import { formatNumber } from "../../values/numbers.js";
import type { ScalarNode } from "../model/node.js";
import { numberRules } from "./shared/numberRules.js";
import type { TypeContext, TypeDefinition } from "./TypeDefinition.js";

const usualMax = 5;
const mostStars = 10;

function isStarCount(count: unknown): count is number {
  return typeof count === "number" && Number.isInteger(count) && count >= 1 && count <= mostStars;
}

/** How many stars a field has. */
export function starsOf({ max }: ScalarNode): number {
  return isStarCount(max) ? max : usualMax;
}

/** Such as "3 out of 5". */
export function describeRating(
  count: number,
  node: ScalarNode,
  { messages, locale }: Pick<TypeContext, "messages" | "locale">,
): string {
  return messages.rating(formatNumber(count, locale), formatNumber(starsOf(node), locale));
}

export const rating: TypeDefinition<"number"> = {
  ...numberRules,
  editor: { label: "Rating", group: "Numbers", words: ["default", "max"] },
  suits: ({ whole, min, max }) => whole && isStarCount(max) && isStarCount(min ?? 1),
  bounds: { name: `a whole number from 1 to ${mostStars}`, accepts: isStarCount, usualMax },
  schema: ({ min = 1, max = usualMax }) => ({ type: "integer", minimum: min, maximum: max }),
  cell(value, node, context) {
    const stars = starsOf(node);
    // Stars would misstate any other value, so it is shown as a number.
    if (!isStarCount(value) || value > stars) return undefined;
    const symbols = "★".repeat(value).padEnd(stars, "☆");
    const label = describeRating(value, node, context);
    return { picture: { symbols, label, className: "ft-rating-value" } };
  },
};
