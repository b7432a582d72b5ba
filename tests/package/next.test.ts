import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect as expectPage } from "@playwright/test";
import { expect, test } from "vitest";
import { newPage, newProject, run, serve, tarball } from "./projects.ts";

const see = expectPage.configure({ timeout: 30_000 });
// The browser is in another zone and locale.
const serverSetting = { TZ: "America/New_York", LANG: "fr_FR.UTF-8" };

test.for([15, 16])("under Next %i, the example builds, hydrates and stays live", async (major) => {
  const project = newProject(`next-${major}`);
  cpSync("examples/nextjs", project, { recursive: true });
  await run(`npm install "${tarball}" next@${major}`, project);
  await run("npm run build", project, serverSetting);

  const chunks = join(project, ".next/static/chunks");
  const custom = readdirSync(chunks, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(join(chunks, file), "utf8"))
    .find((code) => code.includes("columns are shown"));
  expect(custom, "React Compiler has run").toContain("memo_cache_sentinel");

  const url = await serve("npm start -- --port 0", project, serverSetting);
  const { page, errors } = await newPage({ locale: "de-DE", timezoneId: "Asia/Jakarta" });
  await page.goto(url);
  const form = page.getByRole("form", { name: "Booking" });
  await see(form.locator("[name=startsAt]")).toHaveValue("01.03.2027 09:00");
  await see(form.locator("[name=price]")).toHaveValue("1.234,50");
  await see(page.getByRole("table", { name: "Bookings" })).toContainText("1.234,50");

  await form.getByLabel("Room").fill("Cellar");
  await page.keyboard.press("Enter");
  await see(form.getByLabel("Room")).toHaveAccessibleDescription("That room is taken");

  await page.getByLabel("Motto").pressSequentially("hi");
  await see(page.getByText('Draft: {"motto":"HI"} (changed)')).toBeVisible();
  const table = page.getByRole("region", { name: "Custom table" }).first();
  await table.locator("tbody").getByRole("checkbox").first().check();
  await see(table.getByText("1 ticked")).toBeVisible();
  await table.getByRole("button", { name: /Phone.*(options|menu)|(options|menu).*Phone/i }).click();
  await page.getByRole("menuitem", { name: /Hide/ }).click();
  await see(table.getByText("4 columns are shown")).toBeVisible();
  expect(errors).toEqual([]);
});
