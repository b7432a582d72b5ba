import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { test } from "./adminServer.ts";
import { expect, expectAccessible } from "./harness.ts";

const password = "correct horse";
test.use({ password });

interface Product {
  id: number;
  version: number;
  name: string;
  sku: string;
  price: number;
  inStock?: boolean;
}

const field = (within: Page | Locator, name: string) =>
  within.getByRole("textbox", { name, exact: true });
const button = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true });
const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const rows = (page: Page) => page.locator("tbody").first().getByRole("row");
const rowsOf = (list: unknown) => (list as { rows: Product[] }).rows;

/** The password's box has the focus wherever it is asked for. */
async function signIn(page: Page, given = password) {
  await expect(page.getByLabel(/^Password/)).toBeFocused();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type(given);
  await page.keyboard.press("Enter");
}

async function sessionCookie(page: Page) {
  const [cookie] = await page.context().cookies();
  return { Cookie: `${cookie!.name}=${cookie!.value}` };
}

/** The server forgets the session, and the browser still holds its cookie. */
async function endSession(page: Page, url: string) {
  const headers = await sessionCookie(page);
  expect((await fetch(`${url}api/session`, { method: "DELETE", headers })).status).toBe(204);
}

async function selectAll(page: Page, count: number) {
  await page.locator("thead").getByRole("checkbox").check();
  await page.getByRole("button", { name: new RegExp(`all ${count}`) }).click();
}

test("a day's work, from sign-in to sign-out", async ({
  page,
  example,
  exampleUrl,
  expectedErrors,
}) => {
  expectedErrors.push(/401/);
  const dialog = page.getByRole("dialog");
  const link = "/products?search=Brass+lamp&sort=-price";
  const lamps = async () => rowsOf(await example.read("products?search=Brass lamp"));
  const original = await lamps();

  await test.step("a link is opened after sign-in, and nothing is read before", async () => {
    const asked: string[] = [];
    page.on("request", (request) => asked.push(new URL(request.url()).pathname));
    await example.visit(link);
    await expect(heading(page)).toHaveText("Sign in");
    await signIn(page, "guess");
    await expect(page.getByText("That password is wrong.")).toBeVisible();
    await expectAccessible(page);
    expect(new Set(asked.filter((path) => path.startsWith("/api")))).toEqual(
      new Set(["/api/session"]),
    );
    await page.getByLabel(/^Password/).focus();
    await signIn(page);
    await expect(page.getByRole("searchbox")).toHaveValue("Brass lamp");
    await expect(page).toHaveURL(`${exampleUrl}#${link}`);
    const average = original.reduce((sum, { price }) => sum + price, 0) / original.length;
    await expect(page.locator("tfoot")).toContainText(`€${average.toFixed(2)}`);
    expect(await page.evaluate(() => document.cookie)).toBe("");
    await expect(heading(page)).toBeFocused();
  });

  await test.step("a saved view outlasts the page", async () => {
    await button(page, "Views").click();
    await page.getByRole("menuitem", { name: "Save this view…" }).click();
    await field(dialog, "Name").fill("Lamps");
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await expect(button(page, "View: Lamps")).toBeFocused();
    await example.visit("/products");
    await page.reload();
    await expect(rows(page).first()).toContainText("SKU-0000001");
    await button(page, "Views").click();
    await page.getByRole("menuitem", { name: "Lamps", exact: true }).click();
    const [dearest] = original.toSorted((a, b) => b.price - a.price);
    await expect(rows(page).first()).toContainText(dearest!.sku);
  });

  await test.step("the action changes the selected products that are in stock", async () => {
    await selectAll(page, 15);
    await button(page, "Discount").click();
    await expect(dialog).toContainText("3 records are left out");
    await dialog.getByLabel("Percent off").fill("50");
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await expect(page.getByText("Done for 12 records")).toBeVisible();
    const halved = (price: number) => Math.ceil(Math.round(price * 100) / 2) / 100;
    expect(await lamps()).toEqual(
      original.map((lamp) =>
        lamp.inStock ? { ...lamp, price: halved(lamp.price), version: 2 } : lamp,
      ),
    );
    await expect(heading(page)).toBeFocused();
  });

  await test.step("an edit outlasts its session", async () => {
    const [before] = await lamps();
    await example.visit(`/products/${before!.id}/edit`);
    await field(page, "Name").fill("Brass lamp, polished");
    await endSession(page, exampleUrl);
    await field(page, "Note").fill("Typed after the session ended");
    await button(page, "Save").click();
    await expect(dialog).toHaveAccessibleName("Your session has ended");
    await expectAccessible(page);
    expect(await example.read(`products/${before!.id}`)).toEqual(before);
    await signIn(page);
    await expect(heading(page)).toHaveText("Brass lamp, polished");
    expect(await example.read(`products/${before!.id}`)).toEqual({
      ...before,
      name: "Brass lamp, polished",
      note: "Typed after the session ended",
      version: before!.version + 1,
    });
  });

  await test.step("a changed export updates its records and adds only the new row", async () => {
    const before = await lamps();
    await example.visit(link);
    await expect(rows(page)).toHaveCount(10);
    await button(page, "Export").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("menuitem", { name: "Export to CSV, with names" }).click(),
    ]);
    const renamed = before.at(-1)!;
    const text = readFileSync(await download.path(), "utf8").replace(
      `${renamed.name},`,
      "Brass lamp XL,",
    );
    const buffer = Buffer.from(
      `${text.trimEnd()}\r\n,Brass lamp mini,LAMP-NEW,Lighting,Sample supplier 3,9.5,,,\r\n`,
    );
    async function chooseFile(key: string) {
      const file = { name: "products.csv", mimeType: "text/csv", buffer };
      await page.getByLabel("Import from CSV or Excel").setInputFiles(file);
      await dialog.getByLabel("Existing records").selectOption(`Update those with the same ${key}`);
    }
    await chooseFile("ID");
    await expect(dialog).toContainText("1 new 1 changed 14 the same");
    await expect(dialog).toContainText(`Name: ${renamed.name} → Brass lamp XL`);
    await expectAccessible(page);
    await button(dialog, "Import 2 rows").click();
    await expect(page.getByText("Imported 2 rows")).toBeVisible();
    expect(await lamps()).toEqual([
      ...before.slice(0, -1),
      { ...renamed, name: "Brass lamp XL", version: renamed.version + 1 },
      expect.objectContaining({ sku: "LAMP-NEW", price: 9.5, supplierId: 3 }),
    ]);

    await chooseFile("SKU");
    await expect(dialog).toContainText("0 new 0 changed 16 the same");
    await button(dialog, "Cancel").click();
  });

  await test.step("signing out ends the session on the server", async () => {
    const headers = await sessionCookie(page);
    await page.getByRole("button", { name: "Administrator" }).click();
    await page.getByRole("menuitem", { name: "Sign out" }).click();
    await expect(heading(page)).toHaveText("Sign in");
    expect(await page.context().cookies()).toEqual([]);
    expect((await fetch(`${exampleUrl}api/products`, { headers })).status).toBe(401);
    await page.goBack();
    await expect(heading(page)).toHaveText("Sign in");
    await expect(page.getByText("Brass lamp")).toHaveCount(0);
  });
});

test("groups are counted and averaged over all pages, and open to their rows", async ({
  page,
  example,
  expectedErrors,
}) => {
  expectedErrors.push(/401/);
  const hooks = rowsOf(await example.read("products?search=hook&anyOf.category=garden"));
  await example.visit("/products?search=hook&groupBy=category");
  await signIn(page);
  const garden = page
    .getByRole("row")
    .filter({ has: page.getByRole("button", { name: /Garden/ }) });
  const average = hooks.reduce((sum, { price }) => sum + price, 0) / hooks.length;
  await expect(garden).toContainText(`€${average.toFixed(2)}`);
  await expect(garden).toContainText(`${hooks.length} records`);
  await garden.getByRole("button", { name: /Garden/ }).click();
  await expect(page.getByRole("cell", { name: /^SKU-/ }).first()).toHaveText(hooks[0]!.sku);
});

test("a discount that fails in its second batch says what was done, and is finished once each", async ({
  page,
  example,
  expectedErrors,
}) => {
  expectedErrors.push(/401|409/);
  const dialog = page.getByRole("dialog");
  const lots = Array.from({ length: 230 }, (_, index) => ({
    name: `Lot ${index}`,
    sku: `LOT-${index}`,
    price: 100,
    inStock: true,
  }));
  await example.create("products/batch", lots);
  const read = async () => rowsOf(await example.read("products?search=LOT-"));
  await page.setViewportSize({ width: 360, height: 740 });
  await example.visit("/products?search=LOT-");
  await signIn(page);
  await expect(page.getByText("LOT-0")).toBeVisible();
  await selectAll(page, 230);
  await button(page, "Discount").click();
  await dialog.getByLabel("Percent off").fill("10");
  await example.change((await read())[150]!.id, { price: 200 });
  await button(dialog, "Discount").click();

  await expect(dialog.getByRole("alert")).toHaveText("Done for 130 records 100 failed");
  await expectAccessible(page);
  await expect(dialog.getByRole("alert")).toBeFocused();
  const untouched = (await read()).filter(({ price }) => price !== 90);
  expect(untouched).toHaveLength(100);
  await expect(dialog.getByRole("rowheader")).toHaveText(untouched.map(({ name }) => name));

  await button(dialog, "Try the rest again").click();
  await expect(page.getByText("Done for 230 records")).toBeVisible();
  expect((await read()).map(({ price }) => price)).toEqual(
    lots.map((_, index) => (index === 150 ? 180 : 90)),
  );
});

test("a bulk edit that loses its session midway says what was done, and goes on after sign-in", async ({
  page,
  example,
  exampleUrl,
  expectedErrors,
}) => {
  expectedErrors.push(/401/);
  const dialog = page.getByRole("dialog").first();
  const bins = Array.from({ length: 230 }, (_, index) => ({
    name: `Bin ${index}`,
    sku: `BIN-${index}`,
    price: 1,
  }));
  await example.create("products/batch", bins);
  const unchanged = async () => rowsOf(await example.read("products?search=BIN-&max.price=1"));
  await example.visit("/products?search=BIN-");
  await signIn(page);
  await expect(rows(page).first()).toContainText("BIN-0");
  await selectAll(page, 230);
  await button(page, "Edit").click();
  await dialog.getByLabel("Field to change").selectOption("Price");
  await dialog.getByLabel("Price", { exact: true }).fill("7");
  let batches = 0;
  await page.route("**/api/products/batch", async (route) => {
    if (++batches === 2) await endSession(page, exampleUrl);
    await route.continue();
  });
  await button(dialog, "Update 230 records").click();
  const asking = page.getByRole("dialog", { name: "Your session has ended" });
  await button(asking, "Cancel").click();

  await expect(dialog.getByRole("alert")).toHaveText(
    "Updated 100 records 100 failed 30 were not attempted",
  );
  await expectAccessible(page);
  const left = await unchanged();
  expect(left).toHaveLength(130);
  await expect(dialog.getByRole("rowheader")).toHaveText(
    left.slice(0, 100).map(({ name }) => name),
  );

  await button(dialog, "Try the rest again").click();
  await signIn(page);
  await expect(page.getByText("Updated 230 records")).toBeVisible();
  expect(await unchanged()).toEqual([]);
});
