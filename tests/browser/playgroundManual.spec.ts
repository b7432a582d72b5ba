import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./harness.ts";
import { button, form, source, write } from "./playgroundPage.ts";

const contents = (page: Page) => page.getByRole("navigation", { name: "Manual", exact: true });
const article = (page: Page) => page.getByRole("article");
const heading = (page: Page, name: string) => page.getByRole("heading", { name, exact: true });

test("a reader searches by keyboard, follows a link, and comes back to the same place", async ({
  page,
  open,
}) => {
  await open("playground", "#/manual/forms");
  await expect(heading(page, "Forms")).toBeFocused();
  await expect(page).toHaveTitle(/^Forms · Manual/);
  await page.keyboard.press("/");
  await page.keyboard.type("zzzzqq");
  await expect(page.getByText("Nothing found")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+k");
  await page.keyboard.type("restProvider");
  await expect(page.getByRole("option").first()).toContainText("Data reference");
  await expectAccessible(page);
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("option").nth(1)).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#\/manual\/reference\/data#restprovider$/);
  await expect(heading(page, "restProvider")).toBeFocused();
  await expect(heading(page, "restProvider")).toBeInViewport();

  const link = article(page).getByRole("link", { name: "Model", exact: true }).last();
  await link.click();
  await expect(heading(page, "Model")).toBeInViewport();
  await page.goBack();
  await expect(link).toBeInViewport();
  await page.goForward();
  await page.reload();
  await expect(heading(page, "Model")).toBeInViewport();
  await expectAccessible(page);
});

test("a sample is copied, and opens live beside the user's own work", async ({ page, open }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const own = '{ "fields": [{ "name": "myOwnField" }] }';
  await open("playground");
  await write(page, own);
  await expect(form(page).getByLabel("My own field")).toBeVisible();
  await page.getByRole("link", { name: "Manual", exact: true }).click();
  await contents(page).getByRole("link", { name: "Forms", exact: true }).click();
  await expect(heading(page, "Forms")).toBeVisible();

  await button(page, "Copy the code").first().click();
  await expect(page.getByText("Copied", { exact: true })).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(await article(page).locator("pre").first().textContent());

  await page.getByRole("link", { name: "Open in the editor" }).first().click();
  await expect(form(page).getByRole("textbox", { name: /email/i })).toBeVisible();
  await write(page, '{ "fields": [{ "name": "tried" }] }');
  await expect(form(page).getByLabel("Tried")).toBeVisible();
  await page.goBack();
  await expect(heading(page, "Forms")).toBeVisible();
  await page.getByRole("navigation", { name: "Pages" }).getByText("Playground").click();
  await expect.poll(() => source(page)).toBe(own);
});

test("the manual fits a phone, in the dark, with its pictures", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await open("playground", "#/manual/no-such-page");
  await expect(page.getByText("The manual has no such page")).toBeVisible();
  for (const name of ["Reference", "Settings", "Introduction"]) {
    await button(page, "Contents").click();
    await contents(page).getByRole("link", { name, exact: true }).click();
    await expect(contents(page)).toBeHidden();
    await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
    const spill = await page
      .locator("html, main, .manual-page")
      .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
    expect(spill).toEqual([0, 0, 0]);
    await expectAccessible(page);
  }
  const picture = article(page).getByRole("img").first();
  await picture.scrollIntoViewIfNeeded();
  await expect(picture).not.toHaveJSProperty("naturalWidth", 0);
});
