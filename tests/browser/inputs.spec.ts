import { expect, test as base } from "./harness.ts";

const test = base.extend({
  mount: async ({ page, open }, provide) => {
    await provide(async (input, props = {}, theme = "light") => {
      await open(
        "inputs",
        `?${new URLSearchParams({ input, theme, props: JSON.stringify(props) })}`,
      );
      const field = page.locator("#field");
      await field.focus();
      return field;
    });
  },
});

const expectState = (page, state) =>
  expect.poll(async () => JSON.parse(await page.locator("pre").innerText())).toMatchObject(state);

/** The text, with "|" at the caret. */
const withCaret = (field) =>
  field.evaluate(({ value, selectionStart: at }) => `${value.slice(0, at)}|${value.slice(at)}`);

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("a mask keeps the caret through edits in the middle", async ({ page, mount }) => {
  const field = await mount("MaskedInput", { mask: "(999) 999-9999" });
  await page.keyboard.type("12345678");
  await press(page, "ArrowLeft", "ArrowLeft", "Backspace");
  expect(await withCaret(field)).toBe("(123) 45|7-8");
  await page.keyboard.type("0x0");
  expect(await withCaret(field)).toBe("(123) 450-0|78");
  await press(page, "Home", "Delete");
  expect(await withCaret(field)).toBe("|(234) 500-78");
  await expectState(page, { value: "(234) 500-78" });
});

test("a number and a pin keep the caret", async ({ page, mount }) => {
  const number = await mount("MoneyInput", { value: 1234, currency: "USD" });
  await press(page, "Home", "ArrowRight", "9");
  expect(await withCaret(number)).toBe("19|,234.00");
  const pin = await mount("OtpInput", { value: "16" });
  await press(page, "Home", "ArrowRight");
  await page.keyboard.insertText("23 - 45");
  expect(await withCaret(pin)).toBe("12345|6");
});

test("an IME composes undisturbed, and its result is then masked", async ({ page, mount }) => {
  const field = await mount("MaskedInput", { mask: "99-99" });
  const ime = await page.context().newCDPSession(page);
  for (const text of ["１", "１２", "１２３"]) {
    await ime.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await expect(field).toHaveValue(text);
  }
  await ime.send("Input.insertText", { text: "１２３" });
  await expect(field).toHaveValue("12-3");
  await expectState(page, { value: "12-3", submitted: [] });
});

for (const input of ["DateInput", "TimeInput", "DateTimeInput"]) {
  test(`half of a ${input} is an error until it is erased`, async ({ page, mount }) => {
    const field = await mount(input, { nativePicker: true });
    await press(page, "1");
    await expectState(page, { value: null, problem: expect.stringContaining("complete") });
    await expect(field).toHaveAttribute("aria-invalid", "true");
    await press(page, "Enter");
    await expectState(page, { submitted: [] });
    await press(page, "Backspace");
    await expectState(page, { problem: null });
  });
}

test("a date with one part erased keeps the others, and a new value replaces it", async ({
  page,
  mount,
}) => {
  const field = await mount("DateInput", { value: "2025-03-01", nativePicker: true });
  await press(page, "Backspace");
  await expectState(page, { value: null, problem: expect.any(String) });
  await press(page, "4");
  await expectState(page, { value: "2025-04-01", problem: null });
  await press(page, "Backspace");
  await page.getByRole("button", { name: "Restore" }).click();
  await expect(field).toHaveValue("2025-03-01");
  await expectState(page, { problem: null });
});

test("a moment is typed key by key in another zone than the browser's", async ({ page, mount }) => {
  await mount("DateTimeInput", { timezone: "America/New_York", nativePicker: true });
  await page.keyboard.type("030920250230A");
  await expectState(page, { value: null, problem: expect.stringContaining("doesn't exist") });
  await press(page, "P", "Enter");
  await expectState(page, { submitted: ["2025-03-09T18:30:00.000Z"] });
});

test("a number entered before the phone plans arrive is checked, then submitted", async ({
  page,
  mount,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/phonePlans*", (route) => held.then(() => route.continue()));
  await mount("PhoneInput", { country: "GB" });
  await page.keyboard.type("020 7946 0958\n");
  await expectState(page, {
    value: null,
    problem: expect.stringContaining("checked"),
    submitted: [],
  });
  release();
  await expectState(page, { problem: null, submitted: ["+442079460958"] });
});

test.describe("offline", () => {
  test.use({ expectedErrors: [/Failed to load resource/] });

  test("a number that can't be checked is kept, and is not submitted", async ({ page, mount }) => {
    await page.route("**/phonePlans*", (route) => route.abort());
    const field = await mount("PhoneInput", { country: "GB" });
    await page.keyboard.type("020 7946 0958\n");
    await expectState(page, {
      value: null,
      problem: expect.stringContaining("connection"),
      submitted: [],
    });
    await expect(field).toHaveValue("020 7946 0958");
  });
});

test("a field filled while it has no focus reports a finished edit", async ({ page, mount }) => {
  const field = await mount("EmailInput");
  // As with autofill, the browser's own input event arrives while focus is elsewhere.
  await field.evaluate((input) => {
    document.addEventListener("input", () => input.blur(), { capture: true });
  });
  await page.keyboard.insertText("a@example.com");
  await expectState(page, { finished: "a@example.com" });
});

test("a long list escapes its clipping form, keeps its theme and follows the keys", async ({
  page,
  mount,
}) => {
  const field = await mount("ComboboxInput", { value: 5000 }, "dark");
  await press(page, "ArrowDown", "PageDown");
  const active = page.locator(`[id="${await field.getAttribute("aria-activedescendant")}"]`);
  await expect(active).toHaveText("Part 5010");
  await expect(page.locator(".ft-dropdown")).toHaveCSS("color-scheme", "dark");
  expect(await page.getByRole("option").count()).toBeLessThan(50);
  await page.getByRole("option", { name: "Part 5008" }).click();
  await expect(field).toBeFocused();
  await expectState(page, { finished: 5008, submitted: [] });
  await field.click();
  await page.getByRole("listbox").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(page.getByRole("option", { name: "Part 9999" })).toBeInViewport();
});

test("a picker loses no key that is typed as it opens", async ({ page, mount }) => {
  const field = await mount("PhoneInput");
  await page.getByRole("button", { name: "Country: United States" }).focus();
  await page.keyboard.type("\nkenya\n");
  await expect(page.getByRole("button", { name: "Country: Kenya +254" })).toBeVisible();
  await expect(field).toBeFocused();
  await expectState(page, { submitted: [] });
});

test("a picker opens with its choice in full view", async ({ page, mount }) => {
  await mount("PhoneInput", { country: "ID" });
  await page.getByRole("button", { name: "Country: Indonesia" }).click();
  await expect(page.getByRole("option", { selected: true })).toBeInViewport({ ratio: 1 });
});

test("a picked image is previewed, and can be picked again after removal", async ({
  page,
  mount,
}) => {
  const field = await mount("FileInput", { as: "dataUrl" });
  const image = {
    name: "page.png",
    mimeType: "image/png",
    buffer: await page.screenshot({ clip: { x: 0, y: 0, width: 8, height: 8 } }),
  };
  for (let round = 0; round < 2; round++) {
    await field.setInputFiles(image);
    await expect(page.locator(".ft-thumbnail img")).toHaveJSProperty("naturalWidth", 8);
    await expectState(page, { value: `data:image/png;base64,${image.buffer.toString("base64")}` });
    await page.getByRole("button", { name: "Remove page.png" }).click();
    await expectState(page, { value: null });
  }
});
