import { writeFileSync } from "node:fs";
import { generateFiles } from "./config-files.js";

for (const { path, text } of await generateFiles()) writeFileSync(path, text);
