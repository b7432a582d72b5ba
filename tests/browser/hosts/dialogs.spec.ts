import type { Locator, Page } from "@playwright/test";
import { expect, test } from "../harness.ts";

const button = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true });
const combobox = (page: Page, name: string) => page.getByRole("combobox", { name, exact: true });
const hostTitle = (page: Page) => page.locator("h2", { hasText: "Host" });

/** Each opens a popup, and returns something in it. */
const popups: Record<string, (page: Page) => Promise<Locator>> = {
  async multiselect(page) {
    await combobox(page, "Fruits").click();
    return page.getByRole("option", { name: "Cherry" });
  },
  async combobox(page) {
    await combobox(page, "Favourite").click();
    return page.getByRole("option", { name: "Cherry" });
  },
  async "phone picker"(page) {
    await button(page, /^Country: Indonesia/).click();
    return page.getByRole("option", { name: /Indonesia/ });
  },
  async "zone picker"(page) {
    await button(page, /Los_Angeles/).click();
    return page.getByRole("option", { name: /Los_Angeles/ });
  },
  async calendar(page) {
    await button(page, "Calendar").click();
    return page.getByRole("grid");
  },
  async "hovered tooltip"(page) {
    await page.getByRole("textbox", { name: "Name" }).focus();
    await button(page, "About Name").hover();
    return page.getByRole("tooltip");
  },
  async "focused tooltip"(page) {
    await page.getByRole("textbox", { name: "Name" }).focus();
    await page.keyboard.press("Shift+Tab");
    return page.getByRole("tooltip");
  },
  async "column menu"(page) {
    await button(page, "Options for City").click();
    return page.getByRole("menuitem", { name: "Hide column" });
  },
  async "filter panel"(page) {
    await button(page, "Filter").click();
    return button(page, "Apply");
  },
  async "cell editor"(page) {
    await page.getByRole("cell", { name: /Lima/ }).first().dblclick();
    return page.getByRole("textbox", { name: "City" });
  },
  async dialog(page) {
    await button(page, "Ask").click();
    return page.getByRole("heading", { name: "Sure?" });
  },
};

for (const host of ["mui", "radix", "native"]) {
  test.describe(`in the ${host} dialog`, () => {
    test.beforeEach(async ({ page, open }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      await open("dialogs", `?${host}`, { styleSrc: "'self' 'unsafe-inline'" });
    });

    test("Escape closes only a popup, and a second one the dialog", async ({ page }) => {
      for (const [name, show] of Object.entries(popups)) {
        await test.step(name, async () => {
          await button(page, "Open").click();
          const content = await show(page);
          await expect(content).toBeInViewport({ ratio: 0.9 });
          await page.keyboard.press("Escape");
          await expect(content).toBeHidden();
          await expect(hostTitle(page)).toBeVisible();
          await page.keyboard.press("Escape");
          await expect(hostTitle(page)).toBeHidden();
        });
      }
    });

    test("popups take clicks, keys and the wheel", async ({ page }) => {
      await button(page, "Open").click();
      await (await popups.multiselect(page)).click();
      await page.keyboard.press("Escape");
      await (await popups.combobox(page)).click();

      const indonesia = await popups["phone picker"](page);
      await indonesia.hover();
      await page.mouse.wheel(0, 900);
      await expect(indonesia).not.toBeInViewport();
      await page.keyboard.type("kenya\n");
      await page.getByRole("textbox", { name: "Phone" }).fill("0712 123456");
      await popups["zone picker"](page);
      await page.keyboard.type("jakarta\n");
      await page.getByLabel("Starts at").fill("2027-03-01T09:00");

      await popups["column menu"](page);
      await page.getByRole("menuitem", { name: "Sort ascending" }).click();
      await expect(page.getByRole("row").nth(1)).toContainText("Lima");
      const apply = await popups["filter panel"](page);
      await page.getByRole("textbox", { name: "Text" }).fill("osl");
      await apply.click();
      await expect(page.getByRole("row")).toContainText(["City", "Oslo"]);
      await expect(page.getByRole("row")).toHaveCount(2);
      expect(await page.evaluate(() => window.value)).toEqual({
        fruits: ["Cherry"],
        favourite: "Cherry",
        phone: "+254712123456",
        startsAt: "2027-03-01T02:00:00.000Z",
      });
    });
  });
}
