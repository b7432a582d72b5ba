import { cpSync, writeFileSync } from "node:fs";
import { bundle, Features } from "lightningcss";
import configSchema from "./config-schema.js";

// Nesting is flattened, so that any bundler can read the sheet. Nothing else is rewritten.
const { code } = bundle({
  filename: "src/styles/index.css",
  include: Features.Nesting,
  minify: true,
});
writeFileSync("dist/styles.css", code);
cpSync("src/styles/themes", "dist/themes", { recursive: true });
writeFileSync("dist/config.schema.json", `${JSON.stringify(configSchema, null, 2)}\n`);
