import { fileURLToPath } from "node:url";
import type { Alias } from "vite";

const source = fileURLToPath(new URL("../src/", import.meta.url));

/** The source file behind each of the package's fixed script entry points. */
export const entryPoints: Record<string, string> = {
  formtable: `${source}index.ts`,
  "formtable/schema": `${source}schema/index.ts`,
  "formtable/textfield": `${source}fields/textfield/index.ts`,
  "formtable/admin": `${source}renderers/admin/index.ts`,
  "formtable/data": `${source}data/index.ts`,
  "formtable/migrate": `${source}migrate/index.ts`,
  "formtable/mui": `${source}kits/mui/index.ts`,
};

/** Lets the playground, examples and tests import the package by name, with no build first. */
export const sourceAliases: Alias[] = [
  ...Object.entries(entryPoints).map(([name, file]) => ({
    find: new RegExp(`^${name}$`),
    replacement: file,
  })),
  { find: /^formtable\/locales\/(.+)$/, replacement: `${source}i18n/locales/$1.ts` },
  { find: /^formtable\/styles\.css/, replacement: `${source}styles/index.css` },
  { find: "formtable/config.schema.json", replacement: `${source}../scripts/config-schema.ts` },
  { find: /^formtable\/themes\//, replacement: `${source}styles/themes/` },
];
