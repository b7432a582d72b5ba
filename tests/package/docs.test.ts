import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { newProject, pinned, run, tarball } from "./projects.ts";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** Each sample as a module of its own, named after its page and line. */
function samplesOf(page) {
  const text = readFileSync(page, "utf8");
  return Array.from(text.matchAll(/^```tsx?\n(.*?)^```/gms), (match) => {
    const line = text.slice(0, match.index).split("\n").length;
    return [`${page.replace(/\W/g, "_")}_${line}.tsx`, match[1]];
  });
}

test("every code sample in the manual type-checks against the packed package", async () => {
  const samples = Object.fromEntries(pages.flatMap(samplesOf));
  expect(Object.keys(samples).length).toBeGreaterThan(pages.length);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "preserve",
    moduleDetection: "force",
    target: "es2023",
    jsx: "react-jsx",
  };
  const project = newProject("docs", {
    ...samples,
    "styles.d.ts": 'declare module "*.css";',
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
  });
  const tools = pinned(
    "react",
    "react-dom",
    "zod",
    "typescript",
    "@types/react",
    "@types/react-dom",
  );
  await run(
    `npm install --legacy-peer-deps "${tarball}" ${tools} ${pinned("hono", "ra-data-json-server", "@mui/material", "@emotion/react", "@emotion/styled")}`,
    project,
  );
  await run("npx tsc", project);
});
