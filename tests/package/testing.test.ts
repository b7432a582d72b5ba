import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { newProject, run, tarball } from "./projects.ts";

const recipe = readFileSync("docs/recipes/testing.md", "utf8");
const files = Object.fromEntries(
  Array.from(recipe.matchAll(/^```jsx?\n\/\/ (\S+)\n(.*?)^```/gms), (match) => match.slice(1)),
);
const [vitestSteps, jestSteps] = Array.from(recipe.matchAll(/^```sh\n(.*?)\n```/gms), (match) =>
  match[1].replaceAll("\n", " && "),
);

async function resultOf(command, project) {
  await run(`${command} --outputFile=result.json`, project);
  return JSON.parse(readFileSync(`${project}/result.json`, "utf8"));
}

test("the recipe's tests pass under Vitest", async () => {
  const project = newProject("vitest", {
    "customers.test.jsx": files["customers.test.jsx"],
    "package.json": { type: "module" },
  });
  await run(`npm install "${tarball}" react react-dom`, project);
  const result = await resultOf(`${vitestSteps} --reporter=json`, project);
  expect(result).toMatchObject({ numPassedTests: 2, numTotalTests: 2 });
});

test("Jest runs the recipe's tests, a phone input and a table, with the recipe's config", async () => {
  const project = newProject("jest", {
    ...files,
    "package.json": {},
    "more.test.jsx": readFileSync("tests/package/fixtures/jest/customers.test.jsx", "utf8"),
  });
  await run(`npm install "${tarball}" react@18 react-dom@18`, project);
  const result = await resultOf(`${jestSteps} --json --cacheDirectory=.cache`, project);
  expect(result).toMatchObject({ numPassedTests: 5, numTotalTests: 5 });
});
