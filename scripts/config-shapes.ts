import * as z from "zod/mini";
import { configFormat, hintsFormat, itemFormat } from "../src/schema/sources/config/format.js";

/** The Zod definition of the config format as JSON Schema, with no part written twice. */
export function deriveShapes(): Record<"hints" | "item" | "config", Record<string, unknown>> {
  const wordsOf = (format: z.ZodMiniObject): Record<string, unknown> => {
    const { properties = {} } = z.toJSONSchema(format, { io: "input", target: "draft-7" });
    return properties;
  };
  const hints = wordsOf(hintsFormat);
  const beyondHints = (format: z.ZodMiniObject): Record<string, unknown> =>
    Object.fromEntries(Object.entries(wordsOf(format)).filter(([word]) => !(word in hints)));
  return { hints, item: beyondHints(itemFormat), config: beyondHints(configFormat) };
}
