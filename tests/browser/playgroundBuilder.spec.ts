import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./harness.ts";
import { button, editor, form, notice, source, write } from "./playgroundPage.ts";

const config = (...fields: object[]) => JSON.stringify({ fields }, null, 2);
const panel = (page: Page) => page.getByRole("form", { name: "Field settings" });
const fields = async (page: Page) => JSON.parse(await source(page)).fields;
const names = async (page: Page) => (await fields(page)).map(({ name }: { name: string }) => name);

test.use({ viewport: { width: 1440, height: 900 } });

test.beforeEach(async ({ page, open }) => {
  await open("playground");
  await write(page, config({ name: "city" }, { name: "zip" }, { name: "notes" }));
  await button(page, "Builder").click();
});

test("a field is added and configured, and the JSON and the form follow", async ({ page }) => {
  await button(page, "Add field").click();
  await expectAccessible(page);
  await button(page, "Select").click();
  await panel(page).getByLabel("Label").pressSequentially("Your plan");
  await panel(page).getByLabel("Name").fill("zip");
  await expect(panel(page).getByLabel("Name")).toHaveAccessibleDescription(/has this name/);
  await panel(page).getByLabel("Name").fill("plan");
  await panel(page).getByRole("switch", { name: "Required" }).click();
  await button(page, "Add an option").click();
  await page.keyboard.type("Third");
  const options = ["First", "Second", "Third"];
  await expect
    .poll(async () => (await fields(page))[1])
    .toEqual({ name: "plan", type: "select", label: "Your plan", required: true, options });
  await form(page).getByLabel("Your plan").selectOption("Third");
  await expectAccessible(page);

  await panel(page).getByLabel("Type").selectOption("Money");
  await expect(panel(page).getByLabel("Currency")).toHaveValue("EUR");
  await panel(page).getByLabel("Minimum").pressSequentially("0.5");
  await expect
    .poll(async () => (await fields(page))[1])
    .toEqual({
      name: "plan",
      type: "money",
      label: "Your plan",
      required: true,
      currency: "EUR",
      min: 0.5,
    });
});

test("the builder follows the JSON, and waits while it is broken", async ({ page }) => {
  await panel(page).getByLabel("Label").fill("Town");
  await editor(page).focus();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(panel(page).getByLabel("Label")).toHaveValue("");

  const text = config({ name: "age", type: "integer", min: 18 });
  await write(page, text);
  await expect(panel(page).getByLabel("Minimum")).toHaveValue("18");
  await expect(button(page, "age Integer")).toBeVisible();
  expect(await source(page)).toBe(text);
  await page.keyboard.type(",");
  await expect(page.getByText("The builder waits")).toBeVisible();
  await expectAccessible(page);
});

test("fields are reordered by keyboard and by pointer, and a removal is undone", async ({
  page,
}) => {
  await button(page, "Reorder city").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => names(page)).toEqual(["zip", "notes", "city"]);
  await expect(button(page, "Reorder city")).toBeFocused();

  await button(page, "Reorder notes").dragTo(button(page, "Reorder zip"));
  await expect.poll(() => names(page)).toEqual(["notes", "zip", "city"]);
  await button(page, "Move field down").click();
  await expect(form(page).locator("label")).toHaveText(["Zip", "Notes", "City"]);

  await button(page, "Remove field").click();
  await expect.poll(() => names(page)).toEqual(["zip", "city"]);
  await expect(panel(page).getByLabel("Name")).toHaveValue("city");
  await notice(page).getByRole("button", { name: "Undo" }).click();
  await expect.poll(() => names(page)).toEqual(["zip", "notes", "city"]);
});
