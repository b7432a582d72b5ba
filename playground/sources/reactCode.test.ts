// @vitest-environment node
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { examples } from "../examples/examples.js";
import { reactCode } from "./reactCode.js";

test("the React code of every example and view type-checks", () => {
  // Only a folder inside the project can reach its packages.
  const folder = mkdtempSync(resolve("node_modules/.copied-code-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = examples.flatMap(({ id, format, text, uiText }) =>
    (["form", "table", "admin"] as const).map((view) => {
      writeFileSync(join(folder, `${id}-${view}.tsx`), reactCode(format, text, view, uiText));
      return `${id}-${view}.tsx`;
    }),
  );
  const compilerOptions = { module: "preserve" };
  const config = { extends: resolve("tsconfig.json"), compilerOptions, files, include: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const tsc = resolve("node_modules/typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});
