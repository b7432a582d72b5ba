import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect as expectPage } from "@playwright/test";
import { expect, test } from "vitest";
import { newPage, newProject, run, serve, tarball } from "./projects.ts";

const see = expectPage.configure({ timeout: 60_000 });

test("the README's steps work word for word, from an empty Vite app", async () => {
  const section = readFileSync("README.md", "utf8")
    .split("\n## Your first app")[1]
    .split("\n## ")[0];
  const blocks = Array.from(section.matchAll(/```(\w+)\n(.*?)```/gs), ([, , code]) => code.trim());
  const [setUp, app, start] = blocks;
  const folder = newProject("readme");
  const project = join(folder, "my-app");

  await run(setUp.replace(/\S*formtable-\S+\.tgz/, tarball).replaceAll("\n", " && "), folder);
  writeFileSync(join(project, "src/App.tsx"), app);
  await run("npm run build", project);
  const { page, errors } = await newPage({ locale: "en-US" });
  await page.goto(await serve(start, project));

  await page.getByRole("textbox", { name: "Work email" }).fill("sari@example.com");
  await page.getByRole("combobox", { name: "Plan" }).selectOption("Team");
  await page.getByRole("textbox", { name: "Seats" }).fill("5");
  await page.getByRole("button", { name: "Submit" }).click();
  await see(page.getByRole("row", { name: /sari@example\.com.*Team.*5/ })).toBeVisible();
  await see(page.getByRole("textbox", { name: "Work email" })).toHaveValue("");
  await see(page.getByRole("heading", { name: "Customers" })).toBeVisible();
  expect(errors).toEqual([]);
});
