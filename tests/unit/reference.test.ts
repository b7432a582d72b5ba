// @vitest-environment node
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, generateReference } from "../../scripts/reference/reference.ts";
import { settingUses } from "../../scripts/reference/settingUses.ts";
import { builtInTypes } from "../../src/schema/types/registry.ts";

const { files, undescribed } = generateReference();

test.each(files)("$path follows the source; if not, run `npm run generate`", ({ path, text }) => {
  expect(readFileSync(path, "utf8")).toBe(text);
});

test("the reference has no page that is not generated", () => {
  const written = readdirSync(folder).map((name) => `${folder}/${name}`);
  expect(written.toSorted()).toEqual(files.map(({ path }) => path).toSorted());
});

test("every export, prop and key has a description", () => {
  expect(undescribed).toEqual([]);
});

test("each setting that a type needs, or offers in the builder, is listed for that type", () => {
  const unlisted = [...builtInTypes.values()].flatMap(({ name, definition }) =>
    [...definition.editor.words, ...(definition.needs ?? [])]
      .filter((setting) => {
        const { types } = settingUses[setting];
        return typeof types !== "string" && !types.includes(name);
      })
      .map((setting) => `${name}: ${setting}`),
  );
  expect(unlisted).toEqual([]);
});
