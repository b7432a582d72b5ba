import { readFileSync } from "node:fs";
import type { Locator, Page, Route } from "@playwright/test";
import { returnToTab, test } from "./adminServer.ts";
import { expect, expectAccessible } from "./harness.ts";

const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const price = (page: Page) => page.getByLabel("Price");
const button = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true });
const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const rows = (page: Page) => page.locator("tbody").first().getByRole("row");
const readBackAfterDelete = /404/;

async function downloaded(page: Page, trigger: Locator) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFileSync(await download.path(), "utf8");
}

async function exported(page: Page) {
  await button(page, "Export").click();
  return downloaded(page, page.getByRole("menuitem", { name: "Export to CSV", exact: true }));
}

async function importFile(page: Page, text: string) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Import").click(),
  ]);
  await chooser.setFiles({ name: "stock.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  return page.getByRole("dialog");
}

test("a record is created, found, edited, deleted, brought back and deleted for good", async ({
  page,
  example,
  expectedErrors,
}) => {
  expectedErrors.push(readBackAfterDelete);
  await example.visit("/");
  await expect(rows(page)).toHaveCount(10);
  await expect(link(page, "Sample supplier 2")).toBeVisible();
  await expectAccessible(page);

  await link(page, "New product").click();
  await field(page, "Name").fill("Zinc bucket");
  await field(page, "SKU").fill("ZB-1");
  await price(page).fill("12.5");
  await field(page, "Note").fill("Dented");
  await page.getByRole("combobox", { name: "Supplier" }).fill("supplier 11");
  await page.getByRole("option", { name: "Sample supplier 11" }).click();
  await expectAccessible(page);
  await button(page, "Create").click();
  await expect(heading(page)).toHaveText("Zinc bucket");
  await expect(link(page, "Sample supplier 11")).toBeVisible();
  await expectAccessible(page);
  const path = page.url().split("#/")[1]!;
  expect(await example.read(path)).toMatchObject({
    sku: "ZB-1",
    price: 12.5,
    supplierId: 11,
    note: "Dented",
  });

  await page.getByRole("navigation", { name: "Resources" }).getByText("Products").click();
  await page.getByRole("searchbox").fill("zinc");
  await expect(rows(page)).toHaveCount(1);
  await page.reload();
  await expect(page.getByRole("searchbox")).toHaveValue("zinc");
  await link(page, "Edit Zinc bucket").click();
  await field(page, "Name").fill("Zinc pail");
  await field(page, "Note").clear();
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Zinc pail");
  expect(await example.read(path)).not.toHaveProperty("note");

  await button(page, "Delete").click();
  await expect(page.getByRole("searchbox")).toHaveValue("zinc");
  await expect(button(page, "Undo")).toBeFocused();
  await expect(page.getByRole("cell", { name: "ZB-1" })).toBeHidden();
  await button(page, "Undo").click();
  await expect(page.getByRole("cell", { name: "ZB-1" })).toBeVisible();
  expect(await example.read(path)).toMatchObject({ name: "Zinc pail", version: 2 });

  await button(page, "Delete Zinc pail").click();
  await expectAccessible(page);
  await expect.poll(() => example.read(path)).toBeUndefined();
});

test("the page, sort and search follow the back button", async ({ page, example }) => {
  await example.visit("/products");
  await button(page, "Price").click();
  await expect(page).toHaveURL(/sort=price$/);
  await page.getByRole("button", { name: /next/i }).click();
  await expect(page).toHaveURL(/page=2/);
  await page.goBack();
  await page.goBack();
  await expect(page.locator("[aria-sort=ascending]")).toHaveCount(0);
  await expect(rows(page).first()).toContainText("SKU-0000001");
});

test("an import shows each row's errors first, and hands back the rows it couldn't write", async ({
  page,
  example,
  expectedErrors,
}) => {
  expectedErrors.push(/422/, /404/);
  await example.visit("/products?search=IMP-");
  const dialog = await importFile(
    page,
    [
      "Title,SKU,Price,Supplier,Released on",
      '"Łódź, ""tin""",IMP-1,4.5,3,03/04/2027',
      "No price,IMP-2,free,,",
      "Taken,SKU-0000001,1,,",
      "Orphan,IMP-4,1,999,",
      "=1+1,IMP-5,2,,",
    ].join("\n"),
  );
  await dialog.getByLabel("Field for Title").selectOption("Name");
  await dialog.getByLabel("Dates are written").selectOption({ index: 1 });
  await expect(dialog.getByText("3 rows are ready")).toBeVisible();
  await expect(dialog.getByRole("row", { name: /^3 Price/ })).toBeVisible();
  await expect(dialog.getByRole("row", { name: /^5 Supplier: There is no record/ })).toBeVisible();
  await expectAccessible(page);
  expect(await example.read("products?search=IMP-")).toMatchObject({ total: 0 });

  await button(dialog, "Import 3 rows").click();
  await expect(dialog.getByText("Imported 2 rows")).toBeVisible();
  await expect(
    dialog.getByRole("row", { name: /^4 SKU: Another record already has/ }),
  ).toBeVisible();
  const rejected = await downloaded(page, button(dialog, "Download rejected rows"));
  expect(rejected.trim().split("\r\n")).toEqual([
    "Problem,Title,SKU,Price,Supplier,Released on",
    expect.stringMatching(/,No price,IMP-2,free,,$/),
    expect.stringMatching(/,Taken,SKU-0000001,1,,$/),
    expect.stringMatching(/,Orphan,IMP-4,1,999,$/),
  ]);
  await page.keyboard.press("Escape");
  await expect(rows(page)).toHaveCount(2);
  expect(await example.read("products?search=IMP-1")).toMatchObject({
    rows: [{ name: 'Łódź, "tin"', supplierId: 3, releasedOn: "2027-04-03" }],
  });
  expect(await exported(page)).toContain("'=1+1");
});

test("an export holds every matching row, in order, past the server's largest page", async ({
  page,
  example,
}) => {
  await example.visit("/products?search=SKU-&sort=-sku");
  await expect(rows(page)).toHaveCount(10);
  const skus = (await exported(page)).match(/SKU-\d+/g)!;
  expect(skus).toHaveLength(1200);
  expect([skus[0], skus.at(-1)]).toEqual(["SKU-0001200", "SKU-0000001"]);
});

test("an exported workbook imports again, under a strict policy", async ({ page, example }) => {
  await example.visit("/products?search=SKU-");
  await expect(rows(page)).toHaveCount(10);
  await button(page, "Export").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: "Export to Excel", exact: true }).click(),
  ]);
  const name = download.suggestedFilename();
  expect(name).toBe("products.xlsx");
  const buffer = readFileSync(await download.path());
  await page.getByLabel("Import from CSV or Excel").setInputFiles({ name, mimeType: "", buffer });
  await expect(page.getByText("1,200 rows are ready")).toBeVisible();
  await expect(page.getByRole("table", { name: "The first rows" })).toContainText("SKU-0000001");
  await expectAccessible(page);
});

test("a bulk edit reaches all matching rows but the one that was unticked", async ({
  page,
  example,
}) => {
  for (let index = 0; index < 25; index++) {
    await example.create("products", { name: `Lot ${index}`, sku: `LOT-${index}`, price: 1 });
  }
  await example.visit("/products?search=LOT-");
  await expect(rows(page).first()).toContainText("LOT-0");
  await page.locator("thead").getByRole("checkbox").check();
  await page.getByRole("button", { name: /all 25/ }).click();
  await rows(page).first().getByRole("checkbox").uncheck();
  await button(page, "Edit").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Field to change").selectOption("Price");
  await button(dialog, "Update 24 records").click();
  await expect(dialog.getByLabel("Price", { exact: true })).toHaveAttribute("aria-invalid", "true");
  await expectAccessible(page);
  await dialog.getByLabel("Price", { exact: true }).fill("7");
  await button(dialog, "Update 24 records").click();
  await expect(page.getByText("Updated 24 records")).toBeVisible();
  expect(await example.read("products?search=LOT-&max.price=1")).toMatchObject({
    rows: [{ sku: "LOT-0" }],
    total: 1,
  });
});

test("a bulk delete reports the records that the server kept", async ({
  page,
  example,
  expectedErrors,
}) => {
  expectedErrors.push(/409/, readBackAfterDelete);
  const { id } = await example.create("suppliers", { name: "Unused supplier 12" });
  await example.visit("/suppliers?search=supplier 12");
  await expect(rows(page)).toHaveCount(2);
  await page.locator("thead").getByRole("checkbox").check();
  await button(page, "Delete").click();
  const dialog = page.getByRole("dialog");
  await button(dialog, "Delete 2 records").click();
  await expect(dialog.getByRole("row", { name: /Sample supplier 12.*still refer/ })).toBeVisible();
  await expect(dialog).toContainText("Deleted 1 record");
  await expectAccessible(page);
  expect(await example.read(`suppliers/${id}`)).toBeUndefined();
});

test("typing survives another window's save, a refetch and a 422, and both changes are kept", async ({
  page,
  context,
  example,
  expectedErrors,
}) => {
  expectedErrors.push(/422/);
  const { id } = await example.create("products", { name: "A", sku: "TWO-1", price: 5 });
  await example.visit(`/products/${id}/edit`);
  await field(page, "Name").fill("B");
  await field(page, "SKU").fill("SKU-0000002");

  const other = await context.newPage();
  await example.visit(`/products/${id}/edit`, other);
  await price(other).fill("6");
  await button(other, "Save").click();
  await expect(heading(other)).toHaveText("A");

  await returnToTab(page);
  await expect(page.getByText("Someone else has changed this record")).toBeVisible();
  await expect(field(page, "Name")).toHaveValue("B");
  await button(page, "Save").click();
  await expect(field(page, "SKU")).toHaveAccessibleDescription(/already has this value/);
  await expect(field(page, "Name")).toHaveValue("B");
  await field(page, "SKU").fill("TWO-2");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("B");
  expect(await example.read(`products/${id}`)).toMatchObject({ name: "B", sku: "TWO-2", price: 6 });
});

test("a save that is beaten on its way gets a 412, and the clash shows mine and theirs", async ({
  page,
  example,
  expectedErrors,
}) => {
  expectedErrors.push(/412/);
  const { id } = await example.create("products", { name: "A", sku: "CL-1", price: 5 });
  await example.visit(`/products/${id}/edit`);
  await field(page, "Name").fill("My name");
  await price(page).fill("8");
  await field(page, "Note").fill("My note");
  const statuses: number[] = [];
  page.on(
    "response",
    (response) => response.request().method() === "PUT" && statuses.push(response.status()),
  );
  await page.route(`**/api/products/${id}`, async (route) => {
    if (route.request().method() === "PUT" && statuses.length === 0) {
      await example.change(id, { name: "Their name", price: 9, category: "garden" });
    }
    await route.continue();
  });
  await button(page, "Save").click();

  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("group")).toHaveCount(2);
  await expect(dialog.getByRole("radio", { name: "Mine My name" })).toBeChecked();
  await dialog.getByRole("radio", { name: "Theirs €9.00" }).check();
  await expectAccessible(page);
  await button(dialog, "Save with these values").click();
  await expect(heading(page)).toHaveText("My name");
  expect(statuses).toEqual([412, 200]);
  expect(await example.read(`products/${id}`)).toMatchObject({
    name: "My name",
    price: 9,
    note: "My note",
    category: "garden",
  });
});

for (const [name, fail, text] of [
  [
    "a 500",
    (route: Route) => route.fulfill({ status: 500, body: "" }),
    "The server ran into a problem",
  ],
  [
    "a dropped connection",
    (route: Route) => route.abort("connectionreset"),
    "The server can’t be reached",
  ],
] as const) {
  test(`after ${name} the typing stays, and only the user sends it again`, async ({
    page,
    example,
    expectedErrors,
  }) => {
    expectedErrors.push(/500|ERR_CONNECTION_RESET/);
    const { id } = await example.create("products", { name: "A", sku: name, price: 5 });
    await example.visit(`/products/${id}/edit`);
    await field(page, "Name").fill("Kept");
    let writes = 0;
    await page.route("**/api/**", (route) =>
      route.request().method() === "PUT" && ++writes === 1 ? fail(route) : route.continue(),
    );
    await button(page, "Save").click();
    await expect(page.getByRole("alert").filter({ hasText: text })).toBeVisible();
    await expectAccessible(page);
    await expect(field(page, "Name")).toHaveValue("Kept");
    expect(await example.read(`products/${id}`)).toMatchObject({ name: "A" });
    await button(page, "Save").click();
    await expect(heading(page)).toHaveText("Kept");
    expect(writes).toBe(2);
  });
}

test("a read is retried, and offline the list says what to do and comes back by itself", async ({
  page,
  context,
  example,
  expectedErrors,
}) => {
  expectedErrors.push(/503|ERR_INTERNET_DISCONNECTED/);
  await page.route("**/api/products?*", (route) => route.fulfill({ status: 503, body: "" }), {
    times: 2,
  });
  await example.visit("/products");
  await expect(rows(page).first()).toContainText("SKU-0000001");
  await context.setOffline(true);
  await link(page, "Suppliers").click();
  await expect(page.getByText("Check your connection")).toBeVisible();
  await expectAccessible(page);
  await context.setOffline(false);
  await expect(page.getByRole("cell", { name: "Sample supplier 1", exact: true })).toBeVisible();
});

test("a slow answer to an earlier search never replaces a later one", async ({ page, example }) => {
  await example.visit("/products");
  await expect(rows(page)).toHaveCount(10);
  // A provider that ignores the abort signal, so that the late answer really does arrive.
  await page.evaluate(() => {
    const send = window.fetch;
    window.fetch = (url, init) => send(url, { ...init, signal: null });
  });
  const held = new Promise<Route>((resolve) => void page.route(/search=brass/, resolve));
  await page.getByRole("searchbox").fill("brass");
  const slow = await held;
  await page.getByRole("searchbox").fill("SKU-0000042");
  await expect(rows(page)).toHaveCount(1);
  const [late] = await Promise.all([page.waitForResponse(/search=brass/), slow.continue()]);
  await late.finished();
  await expectAccessible(page);
  await expect(rows(page)).toHaveCount(1);
  await expect(page.getByRole("searchbox")).toHaveValue("SKU-0000042");
});

test("what is typed while a save is on its way is kept, and saved next", async ({
  page,
  example,
}) => {
  await example.visit("/products/new");
  await field(page, "Name").fill("First");
  await field(page, "SKU").fill("SLOW-1");
  await price(page).fill("1");
  const held = new Promise<Route>(
    (resolve) => void page.route("**/api/products", resolve, { times: 1 }),
  );
  await button(page, "Create").click();
  const slow = await held;
  await field(page, "Note").fill("An afterthought");
  await slow.continue();
  await expect(page.getByText("Created First")).toBeVisible();
  await expect(field(page, "Note")).toHaveValue("An afterthought");
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("First");
  expect(await example.read("products?search=SLOW-1")).toMatchObject({
    rows: [{ note: "An afterthought" }],
    total: 1,
  });
});

test("an edit of a record that someone deleted can be saved as a new one", async ({
  page,
  example,
  expectedErrors,
}) => {
  expectedErrors.push(/404/);
  const { id } = await example.create("products", { name: "A", sku: "GONE-1", price: 5 });
  await example.visit(`/products/${id}/edit`);
  await field(page, "Name").fill("Rescued");
  await example.remove(id);
  await button(page, "Save").click();
  await button(page, "Save as a new record").click();
  await expect(heading(page)).toHaveText("Rescued");
  await example.visit(`/products/${id}`);
  await expect(page.getByText("This record doesn’t exist")).toBeVisible();
  await expectAccessible(page);
});

test("leaving with unsaved changes asks first: by link, by the back button and by reload", async ({
  page,
  example,
}) => {
  await example.visit("/products/3");
  await link(page, "Edit").click();
  await field(page, "Name").fill("Unsaved");
  await link(page, "Suppliers").click();
  await expectAccessible(page);
  await button(page, "Keep editing").click();
  await page.goBack();
  await button(page, "Keep editing").click();
  await expect(page).toHaveURL(/\/3\/edit$/);

  const asked = page.waitForEvent("dialog").then(async (dialog) => {
    await dialog.dismiss();
    return dialog.type();
  });
  await page.evaluate(() => window.location.reload());
  expect(await asked).toBe("beforeunload");
  await expect(field(page, "Name")).toHaveValue("Unsaved");

  await page.goBack();
  await button(page, "Discard changes").click();
  await expect(link(page, "Duplicate")).toBeVisible();
});

test("a delete that is waiting for its undo is sent when the page is left", async ({
  page,
  example,
}) => {
  const { id } = await example.create("products", { name: "A", sku: "EXIT-1", price: 5 });
  await example.visit(`/products/${id}`);
  await button(page, "Delete").click();
  await button(page, "Undo").hover();
  page.on("dialog", (dialog) => void dialog.accept());
  await page.goto("about:blank");
  await expect.poll(() => example.read(`products/${id}`)).toBeUndefined();
});
