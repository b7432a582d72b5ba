import { expect, expectAccessible, test } from "./harness.ts";

test("an order with line items is entered for a customer, and survives a reload", async ({
  page,
  open,
}) => {
  await open("shop", "#/shop/customers/1");
  await page.getByRole("link", { name: "New order" }).click();
  await expect(page.getByRole("combobox", { name: "Customer" })).toHaveValue("Harbour Café");
  await page.getByRole("combobox", { name: /Product/ }).fill("sencha");
  await page.getByRole("option", { name: "Sencha, 250 g" }).click();
  await page.getByLabel(/Quantity/).fill("3");
  await page.getByLabel(/Unit price/).fill("16.8");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Create" }).click();
  await expect(page.getByRole("heading", { name: "Order 1161" })).toBeVisible();

  await page.reload();
  await expect(page.getByRole("row", { name: "Sencha, 250 g 3 €16.80 €50.40" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: "Sencha, 250 g" }).click();
  await expect(page.getByRole("row", { name: /#1161 Harbour Café/ })).toBeVisible();
  await expect(page).toHaveURL(/#\/shop\/products\/8$/);
});

test("two tabs that edit one record keep each other's changes", async ({ page, context, open }) => {
  await open("shop", "#/shop/customers/2/edit");
  await page.getByLabel("City").fill("Ghent");
  const other = await context.newPage();
  await other.goto(page.url());
  await other.getByLabel("Country").fill("Belgium");
  await other.getByRole("button", { name: "Save" }).click();
  await expect(other.getByText("Saved Old Mill Bakery")).toBeVisible();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Ghent", { exact: true })).toBeVisible();
  await expect(page.getByText("Belgium", { exact: true })).toBeVisible();
});

test("a host's own link can't take unsaved changes away without asking", async ({ page, open }) => {
  await open("shop", "#/shop/products/1/duplicate");
  await page.getByLabel("Name").fill("House blend, 250 g");
  await page.getByRole("link", { name: "About" }).click();
  await page.getByRole("button", { name: "Keep editing" }).click();
  await expect(page.getByLabel("Name")).toHaveValue("House blend, 250 g");
  await expect(page).toHaveURL(/duplicate$/);
  await page.getByRole("link", { name: "About" }).click();
  await page.getByRole("button", { name: "Discard changes" }).click();
  await expect(page.getByRole("heading", { name: "About this page" })).toBeVisible();
});

test("a full disk is reported, and the typing stays", async ({ page, context, open }) => {
  await open("shop", "#/shop/products/1/edit");
  await page.getByLabel("Name").fill("No room");
  await page.evaluate(() => {
    // Chromium reports a full disk by aborting the transaction as it commits.
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (...given) {
      const error = new DOMException("", "QuotaExceededError");
      Object.defineProperty(this.transaction, "error", { value: error, configurable: true });
      const request = put.apply(this, given);
      request.addEventListener("success", () => this.transaction.abort());
      return request;
    };
  });
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("There is no storage space left")).toBeVisible();
  await expect(page.getByLabel("Name")).toHaveValue("No room");
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.getByLabel("Name")).toHaveValue("House blend, 1 kg");
});

test("a browser with no room for the sample data says so", async ({ page, context, open }) => {
  await open("shop");
  const session = await context.newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", {
    origin: new URL(page.url()).origin,
    quotaSize: 20_000,
  });
  await open("shop", "#/shop");
  await expect(page.getByRole("alert")).toContainText("The browser has no room left");
  await page.getByRole("link", { name: "Orders", exact: true }).click();
  await expect(page.getByText("There is no storage space left")).toBeVisible();
});

test("a row is deleted and brought back by keyboard, with no time limit on the undo", async ({
  page,
  open,
}) => {
  await page.clock.install();
  await open("shop", "#/shop/products");
  await page.getByRole("link", { name: "Edit House blend, 1 kg" }).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Undo" })).toBeFocused();
  await page.clock.fastForward(60_000);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("cell", { name: "House blend, 1 kg", exact: true })).toBeVisible();
  await expect(page.getByRole("heading", { name: "Products" })).toBeFocused();
});

test("each screen fits 360 px, in the dark and from right to left", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await page.emulateMedia({ colorScheme: "dark" });
  for (const [path, text] of [
    ["orders", "#1160"],
    ["orders/1002", "Unit price"],
    ["orders/1002/edit", "Add a line"],
  ]) {
    await open("shop", `#/shop/${path}`);
    await page.evaluate(() => (document.documentElement.dir = "rtl"));
    await expect(page.getByText(text!).first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      360,
    );
    await expectAccessible(page);
  }
});

test("an import asks for the century and the date order, and takes an encoding by hand", async ({
  page,
  open,
}) => {
  await open("shop", "#/shop/customers");
  const csv = "Company,Email,City,Country,Customer since\nDvo\xf8ak,a@b.cz,Brno,Czechia,03/04/27";
  await page.getByLabel("Import from CSV").setInputFiles({
    name: "customers.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(csv, "latin1"),
  });
  await expect(page.getByText("choose what two-digit years stand for")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Two-digit years stand for").selectOption("1950 to 2049");
  await expect(page.getByText("Choose how dates are written")).toBeVisible();
  await page.getByLabel("Dates are written").selectOption("Day first (31/12/2027)");
  await page.getByLabel("Text encoding").selectOption("Windows-1250");
  await page.getByRole("button", { name: "Import 1 row" }).click();
  await page.getByRole("searchbox").fill("a@b.cz");
  await expect(page.getByRole("row", { name: /Dvořak/ })).toContainText("Apr 3, 2027");
});

test("on a phone, the list's tools keep to one row, and keep their names", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open("shop", "#/shop/customers?contains.name=a");
  const search = (await page.getByRole("searchbox").boundingBox())!;
  for (const name of ["Filter", "Group", "Views", "Export", "Columns"]) {
    const box = await page.getByRole("button", { name, exact: true }).boundingBox();
    expect(box!.y).toBeCloseTo(search.y, 0);
  }
  await expectAccessible(page);
});

test("an import dialog that fails to download costs only the import, and can be retried", async ({
  page,
  open,
  expectedErrors,
}) => {
  expectedErrors.push(/Failed to load resource/);
  await open("shop", "#/shop/customers");
  await page.route("**/ImportDialog-*.js*", (route) => route.abort());
  const file = {
    name: "customers.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("Company,Email,City,Country\nAcme,a@b.cz,Brno,Czechia"),
  };
  const failure = page.getByRole("dialog", { name: "Nothing was imported" });
  await page.getByLabel("Import from CSV").setInputFiles(file);
  await failure.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("menuitem", { name: "Export to CSV" }).click();
  await expect(page.getByText(/^Exported/)).toBeVisible();

  await page.getByLabel("Import from CSV").setInputFiles(file);
  await expect(failure).toBeVisible();
  await expectAccessible(page);
  await page.unrouteAll();
  await failure.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("dialog", { name: /customers\.csv/ })).toBeVisible();
});

/** Writes records as the first release's shop kept them: format 1, and products with no cost. */
async function storeFirstRelease(resources: Record<string, { id: number }[]>) {
  const request = indexedDB.open("formtable-shop", 1);
  request.addEventListener("upgradeneeded", () => {
    const options = { keyPath: "position", autoIncrement: true };
    const records = request.result.createObjectStore("records", options);
    records.createIndex("resource", "resource");
    records.createIndex("id", ["resource", "key"], { unique: true });
    const states = request.result.createObjectStore("resources", { keyPath: "resource" });
    for (const [resource, all] of Object.entries(resources)) {
      for (const record of all) records.add({ resource, key: String(record.id), record });
      const highest = Math.max(...all.map(({ id }) => id));
      states.add({ resource, counter: { highest, hasTextIds: false }, revision: 0.5 });
    }
  });
  await new Promise((resolve) => request.addEventListener("success", resolve));
  request.result.close();
}

test("a first release's data and links open whole, until the sample data is asked for", async ({
  page,
  open,
}) => {
  const address = { city: "Ghent", country: "Belgium" };
  const lines = [{ productId: 19, quantity: 2, unitPrice: 7.5, amount: 15 }];
  const stored = {
    customers: [{ id: 43, name: "Quay Café", terms: "net14", email: "a@quay.example", address }],
    products: [{ id: 19, name: "Mint", sku: "TE-200", category: "tea", price: 7.5, stock: 3 }],
    orders: [
      { id: 1161, customerId: 43, placedOn: "2026-05-04", status: "paid", lines, total: 15 },
    ],
  };
  await open("shop");
  await page.evaluate(storeFirstRelease, stored);

  await open("shop", "#/shop/orders?sort=-total&search=paid");
  await expect(page.getByRole("row", { name: /#1161 Quay Café May 4, 2026 Paid/ })).toBeVisible();
  await open("shop", "#/shop/orders/1161");
  await expect(page.getByRole("row", { name: "Mint 2 €7.50 €15.00" })).toBeVisible();
  await open("shop", "#/shop/products/19/edit");
  await page.getByLabel("In stock").fill("4");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Saved Mint")).toBeVisible();
  await page.getByRole("link", { name: "Dashboard" }).click();
  await expect(page.getByRole("link", { name: "Revenue €15" })).toBeVisible();
  await expect(page.locator(".recharts-bar-rectangle path")).toHaveCount(2);

  await page.getByRole("link", { name: "Things to try" }).click();
  await page.getByRole("button", { name: "Reset sample data" }).click();
  await page.getByRole("button", { name: "Reset", exact: true }).click();
  await expect(page.getByText("The sample data is back")).toBeVisible();
  await page.getByRole("link", { name: "Dashboard" }).click();
  await expect(page.getByRole("link", { name: "Revenue €65,447" })).toBeVisible();
});
