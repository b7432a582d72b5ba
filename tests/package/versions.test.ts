import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect as expectPage } from "@playwright/test";
import { beforeAll, describe, expect, test } from "vitest";
import { newPage, newProject, pinned, run, serve, tarball } from "./projects.ts";

const see = expectPage.configure({ timeout: 30_000 });
const { dependencies, devDependencies, exports } = JSON.parse(readFileSync("package.json", "utf8"));
const oldestHookForm = dependencies["react-hook-form"].replace("^", "");

// A kit's types need its design system, which these apps don't have.
const everyEntryPoint = Object.keys(exports)
  .filter((path) => exports[path].types && !exports[path].types.includes("/kits/"))
  .map((path, index) => `export type * as entry${index} from "formtable${path.slice(1)}";`)
  .join("\n");

const zod4 = { file: "zod4", prints: ["Enter 1 or more", "Taken"] };
const zod3 = {
  file: "zod3",
  prints: [
    expect.stringMatching(/from Zod 3\. Use Zod 4\.2 or later, or .* zod-to-json-schema/),
    expect.stringContaining("at most 3 characters"),
    expect.stringMatching(/"zod\/v4" in Zod 3\.25\. Use Zod 4\.2 or later, or pass z\.toJSON/),
    "Taken",
  ],
};

const react = (minor) =>
  ["react", "react-dom", "@types/react", "@types/react-dom"]
    .map((name) => `${name}@~${minor}.0`)
    .join(" ");
const latestReact = /\d+\.\d+/.exec(devDependencies.react)[0];

// Each app pairs one React with one Zod, which keeps the installs few.
const apps = [
  {
    name: "React 18.3 and Zod 3.25",
    minor: "18.3",
    // It also has the oldest react-hook-form that package.json allows.
    packages: `zod@3.25 zod-to-json-schema@3 react-hook-form@${oldestHookForm} typescript@5.9`,
    zod: zod3,
  },
  { name: "React 19.0 and no Zod", minor: "19.0", packages: "typescript@5.9" },
  { name: "React 19.1 and Zod 4.2", minor: "19.1", packages: "zod@4.2 typescript@5.9", zod: zod4 },
  {
    name: "the latest React and Zod",
    minor: latestReact,
    packages: pinned("zod", "typescript"),
    zod: zod4,
  },
];

const compilerOptions = {
  strict: true,
  skipLibCheck: false,
  module: "nodenext",
  target: "es2023",
  jsx: "react-jsx",
  rootDir: "src",
  outDir: "out",
  types: [],
};

async function submitCustomer(page) {
  const customers = page.getByRole("region", { name: "Customers", exact: true });
  const form = customers.locator("form");
  await form.getByRole("button", { name: "Submit" }).click();
  await see(form.locator("[name=email]")).toHaveAccessibleDescription("This field is required");

  await form.locator("[name=email]").fill("sari@example.com");
  await see(form.getByRole("button", { name: /Indonesia/ })).toBeVisible();
  await form.locator("[name=phone]").fill("081234567890");
  await form.getByRole("combobox", { name: "Plan" }).selectOption("Team");
  await form.getByRole("textbox", { name: "Seats" }).fill("5");
  await form.getByRole("combobox", { name: "Tags" }).click();
  await page.getByRole("option", { name: "Large" }).click();
  await page.keyboard.press("Escape");
  await form.getByRole("button", { name: "Submit" }).click();

  const rows = customers.locator("tbody").getByRole("row");
  await see(rows).toHaveText([/zoe@/, /sari@example\.com.*\+62.*Team.*5.*Large/]);
  await customers.getByRole("button", { name: "Email", exact: true }).click();
  await see(rows).toHaveText([/sari@/, /zoe@/]);
}

async function editBook(page) {
  const admin = page.getByRole("region", { name: "Admin", exact: true });
  await admin.getByRole("link", { name: "Edit Emma" }).click();
  await admin.getByRole("textbox", { name: "Title" }).fill("Persuasion");
  await admin.getByRole("button", { name: "Save" }).click();
  await see(page).toHaveURL(/#\/books\/1$/);
  await see(admin.getByRole("heading", { name: "Persuasion", exact: true })).toBeVisible();
}

describe.for(apps)("beside $name", ({ minor, packages, zod }) => {
  let project;

  beforeAll(async () => {
    project = newProject(`react-${minor}`, {
      "package.json": { type: "module" },
      "tsconfig.json": { compilerOptions, include: ["src"] },
      "src/entryPoints.ts": everyEntryPoint,
    });
    cpSync("tests/package/fixtures/app", join(project, "src"), { recursive: true });
    if (zod) cpSync(`tests/package/fixtures/zod/${zod.file}.ts`, join(project, "src/zod.ts"));
    await run(`npm install "${tarball}" ${react(minor)} ${packages} esbuild`, project);
    await run("npx esbuild src/* --jsx=automatic --outdir=out", project);
  });

  test("the app and every published type check", async () => {
    await run("npx tsc --noEmit", project);
  });

  test("a form, a table and the admin hydrate and work, with no warning", async () => {
    const bundle = "client=out/client.js styles=formtable/styles.css --bundle --splitting";
    await run(`npx esbuild ${bundle} --format=esm --outdir=www`, project);
    const serverWarnings = await run("node out/server.js 2>&1 >www/index.html", project);
    expect(serverWarnings).toBe("");

    const url = await serve("npx esbuild --servedir=www --serve=127.0.0.1:0", project);
    const { page, errors } = await newPage({ locale: "en-US" });
    page.on("console", (message) => message.type() === "warning" && errors.push(message.text()));
    await page.goto(url);
    await see(page.locator("#version")).toContainText(`${minor}.`);
    await see(page.locator("#refs")).toHaveText("text,false,INPUT,DIV,BUTTON,BUTTON,A");
    await submitCustomer(page);
    await editBook(page);
    expect(errors).toEqual([]);
  });

  if (zod) {
    test("a Zod schema validates, or its error says what to do", async () => {
      expect(JSON.parse(await run("node out/zod.js", project))).toEqual(zod.prints);
    });
  } else {
    test("Zod is not installed with it", async () => {
      expect(JSON.parse(await run("npm query '#zod'", project))).toEqual([]);
    });
  }
});

// @hookform/resolvers has optional peers on newer versions of each.
test("it installs beside older validators and an older react-hook-form", async () => {
  const project = newProject("older", {
    "package.json": { type: "module" },
    "app.js": `import { compile } from "formtable/schema";
      import { z } from "zod";
      compile(z.object({ room: z.string() }));`,
  });
  const older = "zod@3.22 ajv@6 yup@0.32 react-hook-form@7.50";
  await run(`npm install react@18 react-dom@18 ${older}`, project);
  await run(`npm install "${tarball}"`, project);
  await expect(run("node app.js", project)).rejects.toThrow(/SchemaError: .*It is from Zod 3/s);
});
