import { expect, test } from "vitest";
import { manualPages, samplesOf } from "../../scripts/manual-samples.ts";
import { newProject, pinned, run, tarball } from "./projects.ts";

test("every code sample in the manual type-checks against the packed package", async () => {
  const samples = Object.fromEntries(
    manualPages.flatMap((page) =>
      samplesOf(page).map(({ line, code }) => [`${page.replace(/\W/g, "_")}_${line}.tsx`, code]),
    ),
  );
  expect(Object.keys(samples).length).toBeGreaterThan(manualPages.length);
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
    `npm install --legacy-peer-deps "${tarball}" ${tools} react-router@7 ${pinned("hono", "@mui/material", "@emotion/react", "@emotion/styled")}`,
    project,
  );
  await run("npx tsc", project);
});
