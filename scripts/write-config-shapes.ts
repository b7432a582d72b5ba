import { writeFileSync } from "node:fs";
import { deriveShapes } from "./config-shapes.js";

const constants = Object.entries(deriveShapes()).map(
  ([name, words]) => `export const ${name}: Words = ${JSON.stringify(words)};`,
);

writeFileSync(
  "src/schema/sources/config/shapes.generated.ts",
  `// Written from format.ts by \`npm run generate\`. Checking a config against these spares every
// bundle Zod's runtime.
import type { Schema } from "../json/keywords.js";

type Words = Readonly<Record<string, Schema>>;

${constants.join("\n\n")}
`,
);
