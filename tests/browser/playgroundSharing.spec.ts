import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./harness.ts";
import {
  button,
  dropFile,
  editor,
  form,
  notice,
  openTab,
  problems,
  write,
} from "./playgroundPage.ts";

const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a dropped CSV file gives a schema and a working admin, kept across a reload", async ({
  page,
  open,
}) => {
  await open("playground");
  await dropFile(
    page,
    "depots.csv",
    "name,zip,opened,bays\nNorth,00420,2021-03-01,12\nSouth,01000,2019-11-30,7\n",
  );
  await expect(notice(page)).toContainText("Opened depots.csv, with 2 rows.");
  await expect(editor(page)).toContainText('{ "name": "opened", "type": "date"');
  await expect(page.getByRole("row", { name: /North/ })).toContainText("00420");
  await expectAccessible(page);

  await page.getByRole("row", { name: /South/ }).getByRole("link", { name: /^Edit/ }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("Harbour");
  await openTab(page, "Table");
  await openTab(page, "Admin");
  await expect(page.getByRole("textbox", { name: "Name" })).toHaveValue("Harbour");
  await page.getByRole("textbox", { name: "Name" }).press("Enter");
  await expect(page.getByText(/saved/i).first()).toBeVisible();
  await openTab(page, "Table");
  await openTab(page, "JSON Schema");
  await openTab(page, "Field config");
  await expect(page.getByRole("row", { name: /Harbour/ })).toContainText("Nov 30, 2019");

  await page.reload();
  await expect(page.getByRole("row", { name: /North/ })).toContainText("00420");
  await expect(page.getByRole("row", { name: /Harbour/ })).toBeVisible();
});

test("a dropped CSV file asks about each thing that it leaves open", async ({ page, open }) => {
  await open("playground");
  await dropFile(page, "visits.csv", "name;day;fee\nAnn;03/04/27;1,250\n");
  await expect(page.getByRole("dialog")).toContainText("“03/04/27” has no century");
  await expectAccessible(page);
  await page.getByLabel("Two-digit years stand for").selectOption("1950 to 2049");
  await page.getByLabel("Dates are written").selectOption("dmy");
  await page.getByLabel("Decimals are written").selectOption(",");
  await expect(page.getByRole("dialog").getByRole("row", { name: /Ann/ })).toContainText("1.25");
  await button(page, "Open 1 row").click();
  await expect(page.getByRole("row", { name: /Ann/ })).toContainText("Apr 3, 20271.25");

  await button(page, "How the file was read").click();
  await expect(page.getByLabel("Cells are separated by")).toHaveValue(";");
  await page.getByLabel("Dates are written").selectOption("mdy");
  await expect(page.getByRole("dialog")).toContainText("Mar 4, 2027");
  await button(page, "Open 1 row").click();
  await expect(page.getByRole("row", { name: /Ann/ })).toContainText("Mar 4, 2027");
});

test("a workbook's sheets become resources, kept across a reload", async ({ page, open }) => {
  await open("playground");
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open a schema or data file").click();
  await (await chooser).setFiles("src/data/xlsx/fixtures/libreoffice.xlsx");
  await expect(page.getByRole("list", { name: "Left out" })).toContainText("Row 7 A total");
  await expectAccessible(page);
  await button(page, "Open 3 rows of 2 sheets").click();
  await expect(page.getByRole("row", { name: /Kettle/ })).toContainText("01067");
  await page.reload();
  await page.getByRole("link", { name: "Stock" }).click();
  await expect(page.getByRole("row", { name: /007/ })).toContainText("1.125");
});

test("JSON rows and an untidy schema file open, and a bad file changes nothing", async ({
  page,
  open,
}) => {
  await open("playground");
  await dropFile(page, "sites.json", '[{ "id": 1, "place": { "city": "Oslo" } }, { "id": 1 }]');
  await expect(page.getByRole("cell", { name: "Oslo", exact: true })).toBeVisible();

  const untidy =
    '\uFEFF{\r\n// A note\r\n"properties": { "nickname": { "type": "string" }, },\r\n}';
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open a schema or data file").click();
  await (
    await chooser
  ).setFiles({ name: "a.json", mimeType: "text/plain", buffer: Buffer.from(untidy) });
  await expect(page.getByRole("tab", { name: "JSON Schema", selected: true })).toBeVisible();
  await openTab(page, "Form");
  await expect(form(page).getByLabel("Nickname")).toBeVisible();

  await dropFile(page, "cut.json", '[{ "a": 1 }');
  await expect(notice(page)).toContainText(
    "cut.json can’t be opened. Line 1: Expected a closing ].",
  );
  await expect(form(page).getByLabel("Nickname")).toBeVisible();
});

test("a share link opens the schema in a browser that has never seen it", async ({
  page,
  open,
}) => {
  await open("playground");
  await openTab(page, "Zod");
  await write(page, 'z.object({ size: z.number().meta({ title: "Größe 🙂" }) })');
  await button(page, "Share").click();
  await expect(notice(page)).toContainText("Copied the link.");
  const link = await clipboard(page);

  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(link);
  await expect(form(page).getByLabel("Größe 🙂")).toBeVisible();
  await expectAccessible(page);

  await write(page, "z.object({ mine: z.number() })");
  await page.reload();
  await expect(form(page).getByLabel("Mine")).toBeVisible();
  await page.goto(link.slice(0, -20));
  await expect(notice(page)).toContainText("damaged or was cut short");
  await page.goto(link);
  await notice(page).getByRole("button", { name: "Undo" }).click();
  await expect(form(page).getByLabel("Mine")).toBeVisible();
});

test("a schema is copied as React code and as JSON Schema", async ({ page, open }) => {
  await open("playground");
  await write(page, '{ "fields": [{ "name": "mail", "type": "email", "required": true }] }');
  await expect(form(page).getByLabel("Mail", { exact: true })).toBeVisible();
  async function copyAs(name: string) {
    await button(page, "Copy as").click();
    await button(page, new RegExp(`^${name}`)).click();
  }
  await copyAs("React code");
  await expect
    .poll(() => clipboard(page))
    .toMatch(/defineSchema\(\{[^]*"mail"[^]*<SchemaForm schema=\{schema\}/);
  await copyAs("JSON Schema");
  await expect(notice(page)).toContainText("Copied the JSON Schema.");
  expect(JSON.parse(await clipboard(page))).toMatchObject({
    required: ["mail"],
    properties: { mail: { format: "email" } },
  });

  await write(page, "{");
  await expect(problems(page)).toContainText("1 error");
  await copyAs("React code");
  await expect(notice(page)).toContainText("Mend the schema’s errors first.");
});

test("where the clipboard is refused, the link is shown", async ({ page, open }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "clipboard", { value: undefined }),
  );
  await open("playground");
  await button(page, "Share").click();
  await expect(page.getByLabel("Text to copy")).toHaveValue(/#\/share\/1\//);
  await expectAccessible(page);
});
