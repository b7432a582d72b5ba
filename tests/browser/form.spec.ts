import { invoice, paged, structures } from "./formSamples.ts";
import { expect, expectAccessible, test } from "./harness.ts";

async function show(page, open, props) {
  await open("form");
  await page.waitForFunction(() => window.showForm);
  await page.evaluate((given) => window.showForm(given), props);
}

const sent = async (page) => JSON.parse((await page.getByTestId("sent").textContent()) || "null");
const submitButton = (page) => page.getByRole("button", { name: /^(Submit|Next)$/ });

async function tabTo(page, label) {
  const control = page.getByLabel(new RegExp(`^${label}`)).first();
  for (let presses = 0; presses < 10; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab never reached ${label}`);
}

for (const source of ["config", "json", "zod"]) {
  test(`the six headline inputs are filled by keyboard, from ${source}`, async ({ page, open }) => {
    await open("headline", `?${source}`);
    const entries = [
      ["Name", "Sari"],
      ["Email", "sari@example.com"],
      ["Pin", "007312"],
      ["Phone", "0812 3456 7890"],
      ["Starts at", "3/1/2027 9:00 AM"],
    ];
    for (const [label, text] of entries) {
      await tabTo(page, label);
      await page.keyboard.type(text);
    }
    await tabTo(page, "Plan");
    await page.keyboard.type("H");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect
      .poll(() => sent(page))
      .toEqual({
        name: "Sari",
        email: "sari@example.com",
        pin: "007312",
        phone: "+6281234567890",
        startsAt: "2027-03-01T02:00:00.000Z",
        plan: 0,
      });
  });
}

for (const colorScheme of ["light", "dark"]) {
  const samples = { invoice, structures, tabs: paged("tabs"), wizard: paged("wizard") };
  for (const [name, props] of Object.entries(samples)) {
    test(`${name} shows its errors accessibly, ${colorScheme}`, async ({ page, open }) => {
      await page.emulateMedia({ colorScheme });
      await show(page, open, props);
      await submitButton(page).click();
      await expect(page.locator("[aria-invalid=true]").first()).toBeFocused();
      await expectAccessible(page);
      await page.setViewportSize({ width: 360, height: 800 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  }
}

test("fields share a row by their span, and stack on a phone", async ({ page, open }) => {
  await show(page, open, invoice);
  const tops = () =>
    Promise.all(
      ["name", "email"].map(async (name) => (await page.locator(`[name=${name}]`).boundingBox()).y),
    );
  const [name, email] = await tops();
  expect(name).toBe(email);
  await page.setViewportSize({ width: 360, height: 800 });
  await expect.poll(async () => new Set(await tops()).size).toBe(2);
});

test("rows are reordered by dragging and by keyboard", async ({ page, open }) => {
  const schema = { fields: [{ name: "tags", of: {} }] };
  await show(page, open, { schema, value: { tags: ["a", "b", "c", "d"] } });
  await page.locator(".ft-row-grip").first().hover();
  await page.mouse.down();
  const target = await page.getByRole("textbox", { name: "Tags 3" }).boundingBox();
  await page.mouse.move(target.x, target.y + target.height - 2);
  await page.mouse.up();
  await page.getByRole("button", { name: "Move Tags 1 down" }).focus();
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Move Tags 4 down" })).toBeFocused();
  await submitButton(page).dblclick();
  await expect.poll(() => sent(page)).toEqual([{ tags: ["c", "a", "d", "b"] }]);
});

test("half a date is an error, not a blank, when Enter is pressed in it", async ({
  page,
  open,
}) => {
  await show(page, open, { schema: { fields: [{ name: "due", type: "date" }] } });
  await page.getByLabel("Due").focus();
  await page.keyboard.type("03");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Due:");
  expect(await sent(page)).toEqual([]);
});

test("an error far down a long form is focused and in view", async ({ page, open }) => {
  const fields = Array.from({ length: 600 }, (_, index) => ({
    name: `f${index}`,
    required: index === 450,
  }));
  await show(page, open, { schema: { fields } });
  await page.locator("[name=f0]").press("Enter");
  await expect(page.locator("[name=f450]")).toBeFocused();
  await expect(page.locator("[name=f450]")).toBeInViewport();
});

test("a condition in a schema loaded at run time works under the policy", async ({
  page,
  open,
}) => {
  const schema = {
    properties: { gift: { type: "boolean" } },
    if: { properties: { gift: { const: true } }, required: ["gift"] },
    then: { properties: { to: { type: "string", minLength: 5 } } },
  };
  await show(page, open, { schema });
  await page.getByLabel("Gift").check();
  await page.getByLabel("To", { exact: true }).fill("you");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("To", { exact: true })).toHaveAccessibleDescription(
    "Enter at least 5 characters",
  );
});

test("a draft survives a reload", async ({ page, open }) => {
  const props = { ...paged("tabs"), draftKey: "signup" };
  await show(page, open, props);
  await page.getByLabel("Email").pressSequentially("half@");
  await show(page, open, props);
  await expect(page.getByLabel("Email")).toHaveValue("half@");
});

for (const timezoneId of ["America/Los_Angeles", "Pacific/Auckland"]) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });
    test("a date keeps its day, and a moment its text", async ({ page, open }) => {
      const value = { due: "2025-03-01", at: "2025-03-01T09:00:00+05:30" };
      const schema = { properties: { due: { format: "date" }, at: { format: "date-time" } } };
      await show(page, open, { schema, value });
      await expect(page.getByLabel("Due")).toHaveValue("03/01/2025");
      await expect(page.locator("[name=at]")).toHaveAccessibleDescription(/Angeles|Auckland/);
      await page.locator("[name=at]").press("Enter");
      await expect.poll(() => sent(page)).toEqual([value]);
    });
  });
}

test("a form draws, validates and submits with no further download", async ({ page, open }) => {
  await open("form");
  const requests = [];
  await page.route("**/*.js", (route) => {
    requests.push(route.request().url());
    return route.abort();
  });
  await page.evaluate((given) => window.showForm(given), {
    schema: {
      fields: [
        { name: "note", required: true, tooltip: "Any text" },
        { name: "tags", of: { type: "money", currency: "EUR" } },
      ],
    },
  });
  await submitButton(page).click();
  await expect(page.getByText("Note: This field is required")).toBeVisible();
  await page.getByLabel("Note", { exact: true }).fill("kept");
  await page.getByRole("button", { name: "Add to Tags" }).click();
  await page.keyboard.type("2");
  await submitButton(page).click();
  await expect.poll(() => sent(page)).toEqual([{ note: "kept", tags: [2] }]);
  expect(requests).toEqual([]);
});

test("an error that comes or goes on blur doesn't move a click's target away", async ({
  page,
  open,
}) => {
  const fields = [
    { name: "n", type: "number" },
    { name: "on", type: "checkbox" },
  ];
  await show(page, open, { schema: { fields }, revalidateOn: "changed" });
  await page.locator("[name=n]").pressSequentially("x");
  await page.locator("[name=on]").click({ delay: 100 });
  await expect(page.locator("[name=on]")).toBeChecked();
  await expect(page.locator("[name=n]")).toHaveAccessibleDescription(/number/);

  await page.locator("[name=n]").fill("1.5.5");
  await submitButton(page).click();
  await expect(page.getByRole("alert")).toBeVisible();
  await page.locator("[name=n]").fill("2");
  await submitButton(page).click({ delay: 100 });
  await expect.poll(() => sent(page)).toEqual([{ n: 2, on: true }]);
});

test("collapsed groups and rows open by keyboard and for an error", async ({ page, open }) => {
  const person = [{ name: "name" }, { name: "city", required: true }];
  await open("form");
  await page.evaluate((given) => window.showForm(given), {
    schema: {
      fields: [
        { name: "owner", collapsed: true, fields: person },
        { name: "guests", collapsible: true, of: { collapsed: true, fields: person } },
      ],
    },
    value: {
      owner: { name: "Ann", city: "Oslo" },
      guests: [{ name: "Bo", city: "Lund" }, { name: "Cy" }],
    },
  });
  await expect(page.getByText("Ann · Oslo")).toBeVisible();
  await expect(page.getByRole("textbox")).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Details of Owner" }).press("Enter");
  await expect(page.getByRole("textbox")).toHaveCount(2);

  await submitButton(page).click();
  await expect(page.locator("[name='guests[1].city']")).toBeFocused();
  await page.keyboard.type("Bern");
  await page.keyboard.press("Enter");
  await expect
    .poll(async () => (await sent(page))[0]?.guests[1])
    .toEqual({ name: "Cy", city: "Bern" });
});

for (const display of [undefined, "table"]) {
  test(`a ${display ?? "list"} of 300 rows draws few, and all can be reached`, async ({
    page,
    open,
  }) => {
    const of = { fields: [{ name: "item", minLength: 2 }] };
    const lines = Array.from({ length: 300 }, (_, index) => ({ item: `Item ${index}` }));
    const item = (index) => page.locator(`[name="lines[${index}].item"]`);
    await show(page, open, {
      schema: { fields: [{ name: "lines", display, of }] },
      value: { lines: lines.with(210, { item: "x" }) },
    });
    await item(0).fill("First");
    expect(await page.locator("input").count()).toBeLessThan(100);

    await item(0).press("Enter");
    await expect(item(210)).toBeFocused();
    await expect(item(200)).toBeAttached();
    await expect(item(210)).toBeInViewport();
    await item(210).fill("Mended");
    await page.getByLabel(/211.* up$/).click();
    await expect(item(209)).toHaveValue("Mended");

    // With no scrolling, only the focus can have brought the next row.
    await item(299).evaluate((input) => input.focus({ preventScroll: true }));
    await expect(item(298)).toBeAttached();

    const drawn = await page.locator("input").count();
    await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight / 3));
    await expect.poll(() => page.locator("input").count()).toBeGreaterThan(drawn);

    await item(0).press("Enter");
    const expected = lines
      .with(0, { item: "First" })
      .toSpliced(209, 2, { item: "Mended" }, lines[209]);
    await expect.poll(() => sent(page)).toEqual([{ lines: expected }]);

    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    expect(await page.locator("input").count()).toBe(300);
  });
}
