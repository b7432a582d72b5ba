import * as z from "zod/mini";
import { configFormat, hintsFormat, itemFormat } from "./config-format.js";

function settingsOf(format: z.ZodMiniObject): Record<string, unknown> {
  // An empty registry leaves the descriptions out, which would otherwise be in every bundle.
  const metadata = z.registry<Record<string, unknown>>();
  return z.toJSONSchema(format, { io: "input", target: "draft-7", metadata }).properties ?? {};
}

/** The text of shapes.generated.ts: the config format as JSON Schema, with no part written twice. */
export function printShapes(): string {
  const hints = settingsOf(hintsFormat);
  const beyondHints = (format: z.ZodMiniObject): Record<string, unknown> =>
    Object.fromEntries(Object.entries(settingsOf(format)).filter(([key]) => !(key in hints)));
  const shapes = { hints, item: beyondHints(itemFormat), config: beyondHints(configFormat) };
  const constants = Object.entries(shapes).map(
    ([name, settings]) => `export const ${name}: Shapes = ${JSON.stringify(settings)};`,
  );
  return `// Checking a config against these spares every bundle Zod's runtime.
import type { Schema } from "../json/keywords.js";

type Shapes = Readonly<Record<string, Schema>>;

${constants.join("\n\n")}`;
}
