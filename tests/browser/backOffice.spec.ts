import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { languages } from "../../playground/shell/languages.ts";
import { expect, expectAccessible, test } from "./harness.ts";
import { button } from "./playgroundPage.ts";

const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const dialog = (page: Page) => page.getByRole("dialog");
const row = (page: Page, text: string) => page.getByRole("row").filter({ hasText: text });
const menuItem = (page: Page, name: string) => page.getByRole("menuitem", { name, exact: true });
const csvFile = (text: string) => ({
  name: "products.csv",
  mimeType: "text/csv",
  buffer: Buffer.from(text),
});

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses a key until the target has the focus, so it fails for what no keyboard can reach. */
async function reach(target: Locator, key = "Tab") {
  const element = await target.elementHandle();
  for (let presses = 0; presses < 120; presses++) {
    if (await element.evaluate((each) => each === document.activeElement)) return;
    await press(target.page(), key);
  }
  await expect(target).toBeFocused();
}

async function choose(page: Page, name: string) {
  await expect(page.getByRole("menuitem").first()).toBeFocused();
  await reach(menuItem(page, name), "ArrowDown");
  await press(page, "Enter");
}

test("by keyboard: sign in at a link, ship a selection, save a view and sign out", async ({
  page,
  open,
}) => {
  await open("playground", "#/shop/orders?anyOf.status=open&anyOf.status=paid");
  await expect(page.getByRole("radio", { name: "Owner" })).toBeFocused();
  await press(page, "Enter");
  await expect(heading(page)).toHaveText("Orders");
  await expect(heading(page)).toBeFocused();
  await expect(page.getByText("1–6 of 6")).toBeVisible();

  await reach(row(page, "#1160").getByRole("checkbox"));
  await press(page, "Space");
  await reach(row(page, "#1157").getByRole("checkbox"));
  await press(page, "Space");
  await reach(button(page, "Actions"));
  await press(page, "Enter");
  await choose(page, "Mark as shipped");
  await expect(page.getByLabel("Tracking number")).toBeFocused();
  await press(page, "Escape");
  await expect(button(page, "Actions")).toBeFocused();
  await press(page, "Enter");
  await choose(page, "Mark as shipped");
  await expect(dialog(page)).toContainText("1 record is left out");
  await expect(page.getByLabel("Tracking number")).toBeFocused();
  await page.keyboard.type("PARCEL-7");
  await press(page, "Enter");
  await expect(page.getByText("1–5 of 5")).toBeVisible();
  await expect(heading(page)).toBeFocused();

  await reach(button(page, "Actions for Order 1160"));
  await press(page, "Enter");
  await choose(page, "Mark as cancelled");
  await expect(button(page, "Mark as cancelled")).toBeEnabled();
  await press(page, "Tab", "Enter");
  await expect(page.getByText("1–4 of 4")).toBeVisible();
  await expect(heading(page)).toBeFocused();

  await reach(button(page, "Views"));
  await press(page, "Enter");
  await choose(page, "Save this view…");
  await expect(dialog(page).getByLabel("Name")).toBeFocused();
  await page.keyboard.type("In hand");
  await press(page, "Enter");
  await expect(button(page, "View: In hand")).toBeFocused();
  await press(page, "Enter");
  await expect(menuItem(page, "In hand")).toHaveAttribute("aria-current", "true");
  await choose(page, "All records");
  await expect(row(page, "#1157")).toContainText("Shipped");
  await expect(row(page, "#1160")).toContainText("Cancelled");

  await reach(button(page, "Owner"), "Shift+Tab");
  await press(page, "Enter");
  await choose(page, "Sign out");
  await expect(page.getByRole("radio", { name: "Owner" })).toBeFocused();
});

test("by keyboard: a customer is created from an order's form, which keeps its typing", async ({
  page,
  open,
}) => {
  await open("playground", "#/shop/orders/new");
  await expect(page.getByRole("radio", { name: "Owner" })).toBeFocused();
  await press(page, "Enter");
  await reach(page.getByLabel("Notes"));
  await page.keyboard.type("Ring twice");
  await reach(button(page, "New customer"), "Shift+Tab");
  await press(page, "Enter");
  await expect(page.getByLabel("Company")).toBeFocused();
  const values = { Company: "Quay Café", Email: "a@quay.example", City: "Ghent", Country: "BE" };
  for (const [label, text] of Object.entries(values)) {
    await reach(dialog(page).getByLabel(label));
    await page.keyboard.type(text);
  }
  await press(page, "Enter");
  await expect(page.getByRole("combobox", { name: "Customer" })).toHaveValue("Quay Café");
  await expect(button(page, "New customer")).toBeFocused();
  await expect(page.getByLabel("Notes")).toHaveValue("Ring twice");
});

test("the clerk's products are filtered, hidden and locked, and an ended session loses nothing", async ({
  page,
  context,
  open,
}) => {
  await open("playground", "#/shop/products");
  await page.getByRole("radio", { name: "Sales clerk" }).check();
  await button(page, "Sign in").click();
  await expect(page.getByText("1–10 of 16")).toBeVisible();
  await expect(page.getByRole("columnheader", { name: "Cost" })).toBeHidden();
  await expect(button(page, /^Delete/)).toHaveCount(0);
  await page.getByRole("link", { name: "Edit House blend, 1 kg" }).click();
  await expect(page.getByLabel("Price")).not.toBeEditable();
  await page.getByLabel("In stock").fill("61");

  const other = await context.newPage();
  await other.goto(page.url());
  await button(other, "Sales clerk").click();
  await menuItem(other, "Sign out").click();
  await button(other, "Sign in").waitFor();
  await button(page, "Save").click();
  await expect(dialog(page)).toHaveAccessibleName("Your session has ended");
  await expect(page.getByRole("radio", { name: "Sales clerk" })).toBeFocused();
  await press(page, "Enter");
  await expect(page.getByText("Saved House blend, 1 kg")).toBeVisible();

  await other.getByRole("radio", { name: "Owner" }).check();
  await button(other, "Sign in").click();
  await other.getByRole("link", { name: "Products" }).click();
  await expect(row(other, "CO-101")).toContainText(/€18\.50.*€10\.18.*61/);
});

test("a changed export of a selection updates its products, and the dashboard follows", async ({
  page,
  open,
}) => {
  await open("playground", "#/shop");
  await button(page, "Sign in").click();
  await expect(page.getByRole("link", { name: "Revenue €65,447" })).toBeVisible();
  const best = page.getByRole("region", { name: "Best sellers" });
  await expect(best.locator(".recharts-bar-rectangle path")).toHaveCount(6);
  await best.getByText("Show as a table").click();
  await expect(best.getByRole("row").nth(1)).toContainText("Flat burr grinder");

  await page.getByRole("link", { name: "Low on stock 3" }).click();
  await expect(button(page, "View: Low stock")).toBeVisible();
  await row(page, "Rooibos").getByText("16", { exact: true }).dblclick();
  await row(page, "Rooibos").locator("input:focus").fill("17");
  await press(page, "Enter");
  await expect(row(page, "Rooibos").getByText("17", { exact: true })).toBeVisible();
  await row(page, "Rooibos").getByRole("checkbox").check();
  await row(page, "Sumatran").getByRole("checkbox").check();
  await button(page, "Export the selection").click();
  const downloading = page.waitForEvent("download");
  await menuItem(page, "Export to CSV").click();
  const exported = readFileSync(await (await downloading).path(), "utf8");

  await page.getByLabel("Import from CSV").setInputFiles(csvFile(exported.replace(",17,", ",90,")));
  await page.getByLabel("Existing records").selectOption("Update those with the same SKU");
  await expect(dialog(page).getByRole("status")).toHaveText("0 new 1 changed 1 the same");
  await expect(dialog(page)).toContainText("In stock: 17 → 90");
  await button(page, "Import 1 row").click();
  await page.getByRole("link", { name: "Dashboard" }).click();
  await expect(page.getByRole("link", { name: "Low on stock 2" })).toBeVisible();
});

/** A table may scroll sideways, inside its own frame. Nothing else may. */
async function expectToFit(page: Page) {
  const spilling = await page
    .locator("html, main, dialog, .ft-dialog-body")
    .evaluateAll((all) =>
      all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.localName),
    );
  expect(spilling).toEqual([]);
  await expectAccessible(page);
}

for (const [index, { tag, load }] of languages.entries()) {
  test(`at 360 px in ${tag}, each screen and dialog fits and is accessible`, async ({
    page,
    open,
  }) => {
    const messages = (await load()).default.admin!;
    const settings = { version: 1, theme: index % 2 ? "dark" : "light", width: "full" };
    await page.addInitScript(
      (text) => localStorage.setItem("formtable-playground-settings", text),
      JSON.stringify({ ...settings, language: tag }),
    );
    await page.setViewportSize({ width: 360, height: 740 });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open("playground", "#/shop");
    await button(page, messages.signIn!).waitFor();
    await expectToFit(page);

    await button(page, messages.signIn!).click();
    await expect(page.locator(".recharts-bar")).toHaveCount(2);
    await expectToFit(page);

    await page.getByRole("link", { name: "Low on stock" }).click();
    await row(page, "Rooibos").getByRole("checkbox").check();
    await expectToFit(page);

    await button(page, "Restock").click();
    await page.getByLabel("Units to add").waitFor();
    await expectToFit(page);
    await press(page, "Escape");

    await button(page, messages.viewInUse!("Low stock")).click();
    await menuItem(page, messages.saveView!).click();
    await dialog(page).waitFor();
    await expectToFit(page);
    await press(page, "Escape");

    const rows = ["CO-101,House blend,coffee,19", "TE-200,Mint,tea,4", "TE-201,Sage,tea,free"];
    await page
      .getByLabel(messages.importTitle!)
      .setInputFiles(csvFile(["SKU,Name,Category,Price", ...rows].join("\n")));
    await page.getByLabel(messages.importKey!).selectOption(messages.importUpdateBy!("SKU"));
    await page.getByText(messages.rowsChanged!(1), { exact: true }).waitFor();
    await expectToFit(page);
  });
}
