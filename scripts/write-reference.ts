import { mkdirSync, writeFileSync } from "node:fs";
import { folder, generateReference } from "./reference/reference.js";

const { files, undescribed } = generateReference();
mkdirSync(folder, { recursive: true });
for (const { path, text } of files) writeFileSync(path, text);
if (undescribed.length > 0) console.warn(`These have no description:\n${undescribed.join("\n")}`);
