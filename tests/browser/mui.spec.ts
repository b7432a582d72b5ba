import type { Locator, Page } from "@playwright/test";
import { test as base, expect, expectAccessible } from "./harness.ts";
import { expectPayload, form, openTab, write } from "./playgroundPage.ts";

const test = base.extend<{ show: (screen: string) => Promise<void> }>({
  show: ({ open }, provide) =>
    // Emotion writes its rules into style elements.
    provide((screen) => open("mui", `?screen=${screen}`, { styleSrc: "'self' 'unsafe-inline'" })),
});

const result = (page: Page) => page.evaluate(() => Reflect.get(window, "result"));

/** The size, font and colours of each label and box. */
function measure(within: Locator) {
  return within
    .locator(".MuiFormControlLabel-label, .MuiInputLabel-root, .MuiInputBase-root, fieldset")
    .evaluateAll((all) =>
      all.map((element) => {
        const { width, height } = element.getBoundingClientRect();
        const { font, color, backgroundColor, borderRadius } = getComputedStyle(element);
        return { width, height, font, color, backgroundColor, borderRadius };
      }),
    );
}

for (const theme of ["light", "dark&filled"]) {
  test(`a generated form measures as one written by hand: ${theme}`, async ({ page, show }) => {
    await show(`twins&${theme}`);
    const named = (name: string) => measure(page.getByRole("form", { name }));
    await expect(page.getByRole("form")).toHaveCount(2);
    await expect(async () =>
      expect(await named("Generated")).toEqual(await named("By hand")),
    ).toPass({ timeout: 15_000 });
  });
}

test("every type is accessible in the dark, and a source's list keeps its place", async ({
  page,
  show,
}) => {
  await show("types&dark");
  await page.getByRole("button", { name: "Submit" }).click();
  await expectAccessible(page);
  await page.getByRole("combobox", { name: "Town" }).click();
  const options = page.getByRole("option");
  await expect(options).toHaveCount(20);
  await options.last().scrollIntoViewIfNeeded();
  await expect(options).toHaveCount(40);
  await expect(options.nth(19)).toBeInViewport();
});

test("a cell's select is edited by keyboard, and Enter in its menu does not save", async ({
  page,
  show,
}) => {
  await show("table");
  await page
    .getByRole("button", { name: /^Edit Plan/ })
    .first()
    .press("Enter");
  const select = page.getByRole("combobox", { name: "Plan" });
  await expect(select).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("option", { name: "Free" })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(select).toHaveText("Team");
  expect(await result(page)).toBeUndefined();
  await page.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => result(page)).toEqual({ id: 1, columnKey: "plan", value: "Team" });
});

test("a menu and a panel take the focus and give it back", async ({ page, show }) => {
  await show("admin");
  for (const [name, role] of [
    ["Options for Email", "menu"],
    ["Filter", "dialog"],
  ] as const) {
    const opener = page.getByRole("button", { name, exact: true });
    await opener.press("Enter");
    await expect(page.getByRole(role)).toBeVisible();
    await expect(page.locator(".MuiModal-root :focus")).toHaveCount(1);
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(opener).toBeFocused();
  }
});

test("a dialog takes the focus, follows the theme and gives the focus back", async ({
  page,
  show,
}) => {
  await show("admin&dark");
  await page.getByRole("link", { name: "Edit Bela 2", exact: true }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("Unsaved");
  const opener = page.getByRole("link", { name: "Leads" });
  await opener.press("Enter");
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator("[data-autofocus]")).toBeFocused();
  await expect(dialog).toHaveCSS("--ft-color-scheme", "dark");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(opener).toBeFocused();
});

test("the playground switches to MUI with what was typed, and keeps the look", async ({
  page,
  open,
}) => {
  await open("playground");
  await write(page, '{ "fields": [{ "name": "nickname" }] }');
  const input = form(page).getByLabel("Nickname");
  await input.fill("Sari");
  await page.getByRole("radio", { name: "MUI" }).check();
  await expect(input).toHaveClass(/MuiInputBase-input/);
  await expect(input).toHaveValue("Sari");
  await expectPayload(page, { nickname: "Sari" });
  await expectAccessible(page);
  await page.reload();
  await openTab(page, "Table");
  await expect(page.getByRole("table")).toHaveClass(/MuiTable-root/);
});
