import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const logicalShorthand =
  /^ *((padding|margin|inset)-(inline|block)|border-(inline|block)(-start|-end|-color)?):[^;]*var\(.*/gm;

// WebKit loses such a declaration on its way back from the revert-layer of resets.css. Write the
// longhands, as in padding-inline-start or border-block-end-color.
test("no logical shorthand reads a custom property", () => {
  const found = readdirSync("src/styles", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".css"))
    .flatMap((file) => {
      const lines = readFileSync(`src/styles/${file}`, "utf8").match(logicalShorthand) ?? [];
      return lines.map((line) => `${file}: ${line.trim()}`);
    });
  expect(found).toEqual([]);
});
