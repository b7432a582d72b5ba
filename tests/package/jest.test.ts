import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { newProject, pinned, run, tarball } from "./projects.ts";

test("Jest 29 runs a form, a table and the admin with the manual's config", async () => {
  const manual = readFileSync("docs/compatibility.md", "utf8");
  const configs = Array.from(manual.matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```/gms), (match) =>
    match.slice(1),
  );
  const project = newProject("jest", {
    ...Object.fromEntries(configs),
    "package.json": {},
    "customers.test.jsx": readFileSync("tests/package/fixtures/jest/customers.test.jsx", "utf8"),
  });
  const jest = "jest@29 jest-environment-jsdom@29 @babel/preset-env@7 @babel/preset-react@7";
  const library = pinned(
    "@testing-library/dom",
    "@testing-library/react",
    "@testing-library/user-event",
  );
  await run(`npm install "${tarball}" react@18 react-dom@18 core-js@3 ${jest} ${library}`, project);
  const result = JSON.parse(await run("npx jest --json --cacheDirectory=.cache", project));
  expect(result).toMatchObject({ numPassedTests: 3, numTotalTests: 3 });
});
