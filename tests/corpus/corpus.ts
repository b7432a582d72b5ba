import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const folder = resolve(process.env.CORPUS ?? "../shared/corpus");

if (!existsSync(folder)) {
  throw new Error(`No corpus at ${folder}. Set CORPUS to the folder that holds it.`);
}

export const corpusPath = (...parts: string[]) => join(folder, ...parts);

export const readCorpusJson = (...parts: string[]) =>
  JSON.parse(readFileSync(corpusPath(...parts), "utf8").replace(/^\uFEFF/, ""));
