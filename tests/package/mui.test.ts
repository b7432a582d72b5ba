import { expect, test } from "vitest";
import { newProject, pinned, run, tarball } from "./projects.ts";

const page = `
import { SchemaForm, SchemaTable } from "formtable";
import { MuiProvider } from "formtable/mui";
import { renderToString } from "react-dom/server";

const options = ["Free", "Team"];
const types = ["select", "combobox", "radio"] as const;
const choices = types.map((type) => ({ name: type, type, options }));
const schema = { fields: [{ name: "name" }, ...choices] };
const row = { id: 1, name: "Sari", combobox: "Team" };

console.log(
  renderToString(
    <MuiProvider>
      <SchemaForm schema={schema} defaultValues={row} />
      <SchemaTable schema={schema} data={[row]} />
    </MuiProvider>,
  ),
);
`;

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  module: "nodenext",
  jsx: "react-jsx",
  types: [],
};
const tools = pinned("typescript", "@emotion/react", "@emotion/styled");

test.for([
  { mui: "7.3.0", react: "18.3" },
  { mui: "9", react: "19" },
])("MUI $mui on React $react type-checks and renders on a server", async ({ mui, react }) => {
  const project = newProject(`mui-${mui}`, {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
    "page.tsx": page,
  });
  const reacts = ["react", "react-dom", "@types/react", "@types/react-dom"].map(
    (name) => `${name}@${react}`,
  );
  await run(`npm install "${tarball}" @mui/material@${mui} ${reacts.join(" ")} ${tools}`, project);
  await run("npx tsc", project);
  expect(await run("node page.js 2>&1 >page.html", project)).toBe("");
  const html = await run("cat page.html", project);
  expect(html).toMatch(/<input[^>]*MuiAutocomplete-input[^>]*value="Team"/);
  expect(html).toMatch(/<td[^>]*MuiTableCell-root/);
});
