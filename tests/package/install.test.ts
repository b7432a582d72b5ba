import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { newProject, pinned, run, tarball } from "./projects.ts";

const sources = { tarball, git: `git+${pathToFileURL(process.cwd()).href}` };

const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2023",
  jsx: "react-jsx",
  resolveJsonModule: true,
  outDir: "out",
  rootDir: ".",
  types: [],
};

test.for(Object.entries(sources))(
  "installed from the %s, it type-checks and renders",
  async ([name, source]) => {
    const project = newProject(name, {
      "package.json": { type: "module" },
      "tsconfig.json": { compilerOptions, files: ["consumer.tsx"] },
      "consumer.tsx": readFileSync("tests/package/fixtures/consumer.tsx", "utf8"),
    });
    const peers = pinned(
      "react",
      "react-dom",
      "zod",
      "typescript",
      "@types/react",
      "@types/react-dom",
    );
    await run(`npm install "${source}" ${peers}`, project);
    await run("npx tsc", project);
    const { html, errors, styles, csv, title } = JSON.parse(
      await run("node out/consumer.js", project),
    );

    expect(html).toMatch(/<form.*name="email".*Absenden<\/button>/s);
    expect(html).toMatch(/<table.*a@example\.com.*1\.200/s);
    expect(errors).toEqual([{ name: "email", path: ["email"], message: "This field is required" }]);
    expect(csv).toContain("a@example.com");
    expect(title).toBe("formtable field config");
    for (const url of styles)
      expect(readFileSync(new URL(url), "utf8")).toContain("@layer formtable");
  },
);

test("publint and attw find nothing", async () => {
  expect(await run(`npx publint run "${tarball}" --strict`, ".")).toContain("All good");
  const skipped =
    "--exclude-entrypoints styles.css themes/bootstrap.css themes/shadcn.css config.schema.json";
  await run(`npx attw "${tarball}" --profile esm-only ${skipped}`, ".");
});
