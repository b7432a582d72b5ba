// @vitest-environment node
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generateFiles } from "../../../../scripts/config-files.ts";

test.each(await generateFiles())(
  "$path follows the format's definition; if not, run `npm run generate`",
  ({ path, text }) => {
    expect(readFileSync(path, "utf8")).toBe(text);
  },
);
