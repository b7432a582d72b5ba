import { format } from "oxfmt";
import style from "../.oxfmtrc.json" with { type: "json" };
import { printShapes } from "./config-shapes.js";
import { printTypes } from "./config-types.js";

const printers = { shapes: printShapes, settings: printTypes };

/** The files that are generated from the config format's definition. */
export function generateFiles(): Promise<{ path: string; text: string }[]> {
  const files = Object.entries(printers).map(async ([name, print]) => {
    const path = `src/schema/sources/config/${name}.generated.ts`;
    const source = `// Written from scripts/config-format.ts by \`npm run generate\`.\n${print()}`;
    const { code, errors } = await format(path, source, { printWidth: style.printWidth });
    if (errors[0]) throw new Error(`${path}: ${errors[0].message}`);
    return { path, text: code };
  });
  return Promise.all(files);
}
