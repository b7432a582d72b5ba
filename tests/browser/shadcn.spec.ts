import type { Locator, Page } from "@playwright/test";
import { test as base, expect, expectAccessible } from "./harness.ts";
import { shadcn } from "./journeys/looks.ts";

const test = base.extend<{ show: (screen: string, props: object) => Promise<void> }>({
  show: ({ page, open }, provide) =>
    provide(async (screen, props) => {
      await open("shadcn", "", shadcn);
      await page.getByLabel("By hand").waitFor();
      await page.evaluate(([name, given]) => window.show(name, given), [screen, props]);
    }),
});

const result = (page: Page) => expect.poll(() => page.evaluate(() => window.result));
const submit = (page: Page) => page.getByRole("button", { name: "Submit" }).click();

async function choose(page: Page, name: string, option: string) {
  await page.getByRole("combobox", { name }).click();
  await page.getByRole("option", { name: option, exact: true }).click();
}

const options = [
  { label: "Nothing", value: null },
  { label: "Zero", value: 0 },
  { label: "Box", value: { size: 2 } },
  { label: "Dash", value: "-" },
];

test("options of any type are chosen and cleared, and the rest is untouched", async ({
  page,
  show,
}) => {
  const select = (name: string) => ({ name, type: "select", options });
  await show("form", {
    schema: {
      fields: [
        ...["first", "second", "third", "cleared", "kept"].map(select),
        { name: "one", type: "radio", options },
        { name: "many", type: "checkboxes", options: options.slice(1) },
        { name: "stars", type: "rating" },
        { name: "maybe", type: "checkbox", nullable: true },
      ],
    },
    defaultValues: { cleared: "-", kept: { size: 2 }, many: ["-"], stars: 2, maybe: true },
  });
  await choose(page, "First", "Nothing");
  await choose(page, "Second", "Zero");
  await choose(page, "Third", "Dash");
  await choose(page, "Cleared", "Select…");
  await choose(page, "Maybe", "No");
  await page.getByRole("radio", { name: "Box" }).click();
  await page.getByRole("checkbox", { name: "Zero" }).click();
  const stars = page.getByRole("radiogroup", { name: "Stars" });
  await stars.getByRole("button", { name: "Clear" }).click();
  await expect(stars.locator("[role=radio]:focus")).toHaveCount(1);
  await expectAccessible(page);
  await submit(page);
  await result(page).toEqual({
    first: null,
    second: 0,
    third: "-",
    kept: { size: 2 },
    one: { size: 2 },
    many: ["-", 0],
    maybe: false,
  });
});

test("read-only choices take the focus but no edit", async ({ page, show }) => {
  const values = { select: "A", radio: "A", checkboxes: ["A"], switch: true };
  const fields = Object.keys(values).map((type) => ({
    name: type,
    type,
    readOnly: true,
    ...(type !== "switch" && { options: ["A", "B"] }),
  }));
  await show("form", { schema: { fields }, defaultValues: values });
  const select = page.getByRole("combobox");
  await select.press("Enter");
  await select.press("b");
  await expect(select).toBeFocused();
  await page.getByRole("radio", { name: "B" }).click();
  await page.getByRole("checkbox", { name: "B" }).click();
  await page.getByRole("switch").click();
  await submit(page);
  await result(page).toEqual(values);
});

for (const [role, field] of Object.entries({
  combobox: { type: "select", options: ["A"] },
  radio: { type: "radio", options: ["A"] },
  checkbox: { type: "checkboxes", options: ["A"] },
  switch: { type: "switch", const: true },
})) {
  test(`an error puts the focus on a ${role}`, async ({ page, show }) => {
    const fields = [{ name: "answer", required: true, tooltip: "Needed", ...field }];
    await show("form", { schema: { fields } });
    await submit(page);
    await expect(page.getByRole(role)).toBeFocused();
  });
}

test("a day is picked from the calendar, in a month chosen from its select", async ({
  page,
  show,
}) => {
  const schema = { fields: [{ name: "due", type: "date" }] };
  await show("form", { schema, defaultValues: { due: "2027-03-01" } });
  await page.getByRole("button", { name: /calendar|date/i }).click();
  await choose(page, "Month", "May");
  await expectAccessible(page);
  await page.getByRole("button", { name: /May 12/ }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await submit(page);
  await result(page).toEqual({ due: "2027-05-12" });
});

for (const mode of ["light", "dark"]) {
  test(`formtable's text box looks like the kit's Input, ${mode}`, async ({ page, show }) => {
    await show("form", { schema: { fields: [{ name: "price", type: "number" }] } });
    await page.evaluate((name) => document.documentElement.classList.add(name), mode);
    const look = (box: Locator) =>
      box.evaluate((element) => {
        const { height, border, borderRadius, paddingLeft, backgroundColor, fontSize, color } =
          getComputedStyle(element);
        return { height, border, borderRadius, paddingLeft, backgroundColor, fontSize, color };
      });
    expect(await look(page.locator(".ft-control"))).toEqual(await look(page.getByLabel("By hand")));
  });
}

const items = {
  schema: {
    fields: [
      { name: "name" },
      { name: "size", type: "select", options: ["Small", "Large"] },
      { name: "tags", type: "multiselect", options: ["New", "Sale"] },
    ],
  },
  data: ["Cup", "Jug", "Pot"].map((name, id) => ({ id, name, size: "Small" })),
};

test("a select in a cell's editor keeps its own Enter and Escape", async ({ page, show }) => {
  await show("table", items);
  await page.getByRole("button", { name: /^Edit Size.*Cup/ }).click();
  const select = page.getByRole("combobox", { name: "Size" });
  await select.press("Enter");
  await page.getByRole("option", { name: "Small" }).press("Escape");
  await expect(select).toBeFocused();
  await select.press("Enter");
  await page.getByRole("option", { name: "Large" }).press("Enter");
  await page.getByRole("button", { name: "Save" }).click();
  await result(page).toEqual({ id: 0, name: "Cup", size: "Large" });
});

test("Shift selects a range of rows", async ({ page, show }) => {
  await show("table", { ...items, selectable: true });
  await page.getByRole("checkbox", { name: "Select Cup" }).click();
  await page.getByRole("checkbox", { name: "Select Pot" }).click({ modifiers: ["Shift"] });
  await expect(page.getByRole("checkbox", { name: "Select Jug" })).toBeChecked();
});

test("a column's menu works by keyboard, and its button closes it", async ({ page, show }) => {
  await show("table", { ...items, columnMenu: true });
  const button = page.getByRole("columnheader", { name: /Name/ }).getByRole("button").last();
  await button.press("Enter");
  await page.getByRole("menuitem", { name: "Move right" }).press("Enter");
  await expect(page.getByRole("columnheader")).toHaveText(["Size", "Name", "Tags"]);
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();
  await button.click();
  await expect(page.getByRole("menu")).toBeVisible();
  await button.click();
  await expect(page.getByRole("menu")).toHaveCount(0);
});

test("in a dialog, Escape closes a list first, and the opener gets the focus back", async ({
  page,
  show,
}) => {
  await show("admin", items);
  await page.getByRole("checkbox", { name: "Select Cup" }).click();
  const opener = page.getByRole("button", { name: "Edit", exact: true });
  await opener.click();
  await choose(page, "Field to change", "Tags");
  await choose(page, "Tags", "Sale");
  await expect(page.getByRole("listbox")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("listbox")).toHaveCount(0);
  await expect(page.getByRole("dialog")).toContainText("Sale");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(opener).toBeFocused();
});
