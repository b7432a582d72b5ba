// @vitest-environment node
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const compiler = process.env.TSC ?? "node_modules/typescript/bin/tsc";
const mistakes = "tests/types/mistakes.tsx";

function errorsOf(project) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [compiler, "--project", project, "--pretty", "false"],
    { encoding: "utf8" },
  );
  // The lines that explain an error are indented under it.
  return (stdout + stderr).split(/\n(?=\S)/).filter(Boolean);
}

const errors = errorsOf("tests/types");

const expected = readFileSync(mistakes, "utf8")
  .split("\n")
  .flatMap((line, index) => {
    const text = /^\s*\/\/ Error: (.+)/.exec(line)?.[1];
    return text ? [{ place: `${mistakes}(${index + 2},`, text }] : [];
  });

test.each(expected)("$place $text", ({ place, text }) => {
  expect(errors.filter((error) => error.startsWith(place))).toEqual([
    expect.stringContaining(text),
  ]);
});

test("everything else in tests/types compiles", () => {
  const others = errors.filter((error) => !expected.some(({ place }) => error.startsWith(place)));
  expect(others).toEqual([]);
});

test("a built-in type's own settings are typed with no other change", () => {
  expect(errorsOf("tests/types/addedType")).toEqual([]);
});
