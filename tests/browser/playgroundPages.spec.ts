import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import arabic from "../../src/i18n/locales/ar.ts";
import german from "../../src/i18n/locales/de.ts";
import { expect, expectAccessible, test } from "./harness.ts";
import { button, editor, form, openTab } from "./playgroundPage.ts";

const firstRow = (page: Page) => page.locator("tbody tr").first();
const sortBy = (page: Page, name: string) => button(page, name).click();

test("the wildlife strikes page, sort and pin", async ({ page, open }) => {
  const lines = readFileSync("playground/datasets/birdstrikes.csv", "utf8").trim().split("\n");
  const records = lines.slice(1).map((line) => line.split(","));
  await open("playground", "#/birdstrikes");
  await expect(page.getByText("1–25 of 3,334")).toBeVisible();
  await expect(page.getByRole("link", { name: "Wildlife Strike Database" })).toBeVisible();
  await button(page, "Next page").click();
  await expect(firstRow(page)).toContainText(records[25]![0]!);

  const dearest = Math.max(...records.map((record) => Number(record[12])));
  await sortBy(page, "Total cost");
  await sortBy(page, "Total cost");
  await expect(firstRow(page)).toContainText(`$${dearest.toLocaleString("en-US")}.00`);

  await page.getByRole("columnheader", { name: "Species" }).hover();
  await button(page, "Options for Species").click();
  await page.getByText("Pin left").click();
  await page.getByRole("columnheader", { name: "Other cost" }).scrollIntoViewIfNeeded();
  await expect(page.getByRole("columnheader", { name: "Airport" })).not.toBeInViewport();
  await expect(page.getByRole("columnheader", { name: "Species" })).toBeInViewport({ ratio: 1 });

  const climbs = records.filter((record) => record.includes("Climb"));
  const cost = climbs.reduce((sum, record) => sum + Number(record[12]), 0);
  await page.getByText("By phase").click();
  const climb = page.getByRole("row", { name: /Phase: Climb/ });
  await expect(climb).toContainText(`${climbs.length} records`);
  await expect(climb).toContainText(`$${cost.toLocaleString("en-US")}.00`);
  await expectAccessible(page);
});

test("a million rows page, sort and search", async ({ page, open }) => {
  await open("playground", "#/million");
  await expect(page.getByText("1–25 of 1,000,000")).toBeVisible({ timeout: 60_000 });
  await page.getByLabel("Go to page").fill("40000");
  await page.keyboard.press("Enter");
  await expect(firstRow(page)).toContainText(/^999,?976/);

  await sortBy(page, "To");
  await sortBy(page, "To");
  await expect(page.locator("tbody tr > :nth-child(4)")).toHaveText(Array(25).fill("Zürich"));

  await page.getByRole("searchbox").fill("vinyl");
  await expect(page.getByText(/^1–25 of 6\d,\d{3}$/)).toBeVisible();
  await expect(page.locator("tbody tr > :nth-child(2)")).toHaveText(
    Array(25).fill("Vinyl records"),
  );
  await expectAccessible(page);
});

test("theme, time zone and width are switched, and kept", async ({ page, open }) => {
  await open("playground");
  await button(page, /^Examples/).click();
  await button(page, /^Appointment/).click();
  const reminder = form(page).getByLabel("Reminder");
  await expect(reminder).toHaveValue("03/14/2027 6:00 PM");
  await button(page, /^Language and time zone/).click();
  await page.getByRole("combobox", { name: "Time zone" }).selectOption("Asia/Tokyo");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await page.getByRole("radio", { name: "Dark" }).check();
  await page.getByRole("radio", { name: "Phone width" }).check();

  await page.reload();
  await expect(reminder).toHaveValue("03/15/2027 10:00 AM");
  await expect(form(page).getByLabel("Starts")).toHaveValue("03/15/2027 9:00 AM");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  expect((await form(page).boundingBox())!.width).toBeLessThan(360);
  await expectAccessible(page);
});

test("the language reaches the form, and the messages that come from the sandbox", async ({
  page,
  open,
}) => {
  async function choose(name: string) {
    await button(page, /^Language and time zone/).click();
    await page.getByRole("radio", { name }).check();
    await page.keyboard.press("Escape");
  }
  await open("playground");
  await choose("Deutsch");
  await expect(form(page).getByLabel("Total")).toHaveValue("3.498,60");
  await openTab(page, "Zod");
  const company = form(page).getByLabel("Company");
  await company.press("Enter");
  await expect(company).toHaveAccessibleDescription(german.validation!.required!);

  await choose("العربية");
  await expect(company).toHaveAccessibleDescription(arabic.validation!.required!);
  await expect(form(page)).toHaveCSS("direction", "rtl");
  await expectAccessible(page);
});

test("every page fits a phone, in the dark", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await open("playground");
  async function expectToFit() {
    const spill = await page
      .locator("html, main")
      .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
    expect(spill).toEqual([0, 0]);
    await expectAccessible(page);
  }
  const panes = { Preview: form(page), Schema: editor(page), Builder: button(page, "Add field") };
  for (const [name, content] of Object.entries(panes)) {
    await page.getByRole("radio", { name }).check();
    await expect(content).toBeVisible();
    await expectToFit();
  }
  const pages = { Shop: "Demo account", "Real data": "1–25 of", Gallery: "Textfield family" };
  for (const [name, text] of Object.entries(pages)) {
    await page.getByRole("link", { name, exact: true }).click();
    await expect(page.getByText(text).first()).toBeVisible();
    await expectToFit();
  }
});
