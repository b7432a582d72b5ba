import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { budgets } from "../../scripts/bundle-sizes.ts";
import { newProject, run, tarball } from "./projects.ts";

test("with esbuild's splitting, TextInput stays near the budget that it has under Vite", async () => {
  const project = newProject("esbuild", {
    "package.json": { type: "module" },
    "app.js": 'import { TextInput } from "formtable"; window.used = TextInput;',
  });
  await run(`npm install "${tarball}" esbuild`, project);
  const options = "--bundle --splitting --format=esm --minify --log-level=warning";
  const files = "--external:react --external:react-dom --outdir=out --metafile=meta.json";
  expect(await run(`npx esbuild app.js ${options} ${files} 2>&1`, project)).toBe("");

  const read = (file) => readFileSync(join(project, file), "utf8");
  const { outputs } = JSON.parse(read("meta.json"));
  const eager = new Set(["out/app.js"]);
  for (const file of eager) {
    for (const { path, kind, external } of outputs[file].imports) {
      if (kind === "import-statement" && !external) eager.add(path);
    }
  }
  const scripts = [...eager].map(read);
  const size = scripts.reduce((sum, code) => sum + gzipSync(code).length, 0) / 1000;
  console.info(`TextInput under esbuild: ${size.toFixed(1)} kB`);
  expect(scripts.join()).toContain("isFormInput");
  // esbuild makes more chunks, which compress less well.
  expect(size).toBeLessThanOrEqual(budgets.TextInput + 0.5);
});
