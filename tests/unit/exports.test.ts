// @vitest-environment node
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { entryPoints } from "../../scripts/entry-points.ts";

// Whatever is exported has to keep working, so a name joins these lists on purpose and never leaves.

/** The names in an entry point's export lists, types among them. */
function listedNames(file) {
  const source = readFileSync(file, "utf8");
  expect(source).not.toMatch(/export (\*|const|function|class|default|interface)/);
  return Array.from(source.matchAll(/export (type )?\{([^}]*)\}/g))
    .flatMap(([, type = "", names]) =>
      names.split(",").map((name) => name.trim() && type + name.trim()),
    )
    .filter(Boolean)
    .map((name) => name.replace(/\w+ as /, ""))
    .toSorted();
}

test("the public exports are the ones on record", async () => {
  const exported = Object.entries(entryPoints).map(
    ([name, file]) => `${name}\n  ${listedNames(file).join("\n  ")}\n`,
  );
  const paths = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports);
  await expect([...exported, `paths\n  ${paths.join("\n  ")}\n`].join("\n")).toMatchFileSnapshot(
    "exports.txt",
  );
});
