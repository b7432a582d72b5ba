import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./harness.ts";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const heading = (page: Page, name: string) => page.getByRole("columnheader", { name, exact: true });
const scroller = (page: Page) => page.getByRole("group", { name: "Table content" });
const names = (page: Page) => page.locator(".ft-table-row > td:nth-child(3)");
const box = async (locator: Locator) => (await locator.boundingBox())!;

/** In the header and each row, the widest gap or overlap between pinned cells and at the two edges. */
function worstSeam(page: Page, pinnedAtStart: number) {
  return scroller(page).evaluate((area, count) => {
    const isMirrored = getComputedStyle(area).direction === "rtl";
    const [start, end] = isMirrored ? (["right", "left"] as const) : (["left", "right"] as const);
    const left = area.getBoundingClientRect().left + area.clientLeft;
    const frame = { left, right: left + area.clientWidth };
    const seams = [...area.querySelectorAll("tr")].flatMap((row) => {
      const cells = [...row.cells].map((cell) => cell.getBoundingClientRect());
      const atStart = cells
        .slice(0, count)
        .map((cell, at) => cell[start] - (cells[at - 1]?.[end] ?? frame[start]));
      return [...atStart, cells.at(-1)![end] - frame[end]];
    });
    return Math.max(...seams.map(Math.abs));
  }, pinnedAtStart);
}

for (const dir of ["ltr", "rtl"]) {
  test(`pinned edges meet under a sticky header while scrolled, ${dir}`, async ({ page, open }) => {
    await open("table", `?pinned&dir=${dir}`);
    const sign = dir === "rtl" ? -1 : 1;
    await scroller(page).evaluate((area, x) => area.scrollTo(x, 300), 400 * sign);
    expect(await scroller(page).evaluate((area) => [area.scrollLeft, area.scrollTop])).toEqual([
      400 * sign,
      300,
    ]);
    await expect.poll(() => worstSeam(page, 3)).toBeLessThanOrEqual(1);

    const before = await box(heading(page, "A"));
    const handle = await box(heading(page, "A").locator(".ft-table-resize"));
    await page.mouse.move(handle.x + 4, handle.y + 10);
    await page.mouse.down();
    await page.mouse.move(handle.x + 4 + 73 * sign, handle.y + 10, { steps: 3 });
    await page.mouse.up();
    expect(Math.abs((await box(heading(page, "A"))).width - before.width - 73)).toBeLessThanOrEqual(
      1,
    );
    await expect.poll(() => worstSeam(page, 3)).toBeLessThanOrEqual(1);

    await button(page, "Options for B").click();
    await page.getByRole("menuitem", { name: "Hide column" }).click();
    await expect(button(page, "Columns")).toBeFocused();
    await scroller(page).evaluate((area, x) => area.scrollTo(x, 500), 333 * sign);
    await expect.poll(() => worstSeam(page, 2)).toBeLessThanOrEqual(1);
    for (const name of ["A", "F", "J"]) {
      expect((await box(heading(page, name))).y - (await box(scroller(page))).y).toBeCloseTo(1, 0);
    }
    await expectAccessible(page);
  });
}

test("a narrow screen lets the right pin go, and a column too wide is not pinned", async ({
  page,
  open,
}) => {
  await open("table", "?pinned&first=500");
  await expect(heading(page, "A")).toHaveCSS("position", "sticky");
  await page.setViewportSize({ width: 640, height: 700 });
  await expect(heading(page, "A")).not.toHaveCSS("position", "sticky");
  await expect(heading(page, "J")).toHaveCSS("position", "sticky");
  await page.setViewportSize({ width: 599, height: 700 });
  await expect(heading(page, "J")).not.toHaveCSS("position", "sticky");
  await expect(heading(page, "B")).toHaveCSS("position", "sticky");
});

test("columns are moved, resized and pinned by keyboard, and stay so after a reload", async ({
  page,
  open,
}) => {
  await open("table");
  const order = () =>
    page.locator("th[aria-label]").evaluateAll((cells) => cells.map((cell) => cell.ariaLabel));
  async function reach(item: string) {
    const target = page.getByRole("menuitem", { name: item });
    await expect(page.getByRole("menuitem").and(page.locator(":focus"))).toBeVisible();
    for (let step = 0; step < 12 && !(await target.and(page.locator(":focus")).count()); step++) {
      await page.keyboard.press("ArrowDown");
    }
    await expect(target).toBeFocused();
  }

  await button(page, "Options for Email").focus();
  await page.keyboard.press("Enter");
  await reach("Move right");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  expect((await order()).slice(0, 5)).toEqual(["Name", "ID", "Plan", "Fee", "Email"]);
  await expectAccessible(page);
  const { width } = await box(heading(page, "Email"));
  await reach("Narrower");
  await page.keyboard.press("Enter");
  await reach("Pin right");
  await page.keyboard.press("Enter");
  await expect(button(page, "Options for Email")).toBeFocused();

  await page.reload();
  await expect.poll(async () => (await order()).at(-1)).toBe("Email");
  expect(Math.abs((await box(heading(page, "Email"))).width - (width - 32))).toBeLessThanOrEqual(1);
});

test("cells are edited by keyboard, each with its own input", async ({ page, open }) => {
  await open("table");
  await button(page, "Edit Plan of Amara 1").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("combobox", { name: "Plan" })).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(button(page, "Edit Plan of Béla 2")).toBeFocused();
  await expect(page.getByRole("row").nth(2)).toContainText("Enterprise");

  await names(page).first().dblclick();
  await page.getByRole("textbox", { name: "Name" }).fill("A");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toHaveText("Enter at least 2 characters");
  await expectAccessible(page);
  await page.keyboard.type("nn");
  await page.keyboard.press("Enter");
  await expect(names(page).first()).toHaveText("Ann");
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
] as const) {
  test(`axe finds nothing, ${colorScheme} at ${width} px`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open("table");
    await page.getByLabel("Select Béla 2").check();
    await button(page, "Details of Béla 2").click();
    await button(page, "Filter").click();
    await page.getByRole("combobox", { name: "Column" }).selectOption("Plan");
    await page.getByRole("checkbox", { name: "Team" }).check();
    await expectAccessible(page);
    await button(page, "Apply").click();
    await expect(page.getByText("1–10 of 40")).toBeVisible();
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

    for (const state of ["loading", "error", "rows=0", "virtual"]) {
      await open("table", `?${state}`);
      await expect(page.getByRole("table")).toBeVisible();
      await expectAccessible(page);
    }
  });
}

test("a million rows are paged, sorted and searched", async ({ page, open }) => {
  await open("table", "?rows=1000000");
  await expect(page.getByText("1–10 of 1,000,000")).toBeVisible();
  await button(page, "Page 100,000").click();
  await expect(names(page).last()).toHaveText("Amara 1000000");

  await button(page, "Name").click();
  await expect(names(page).nth(2)).toHaveText("Amara 19");
  await button(page, "Fee").click();
  await page.getByLabel("Go to page").fill("50001");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("row").nth(1)).toContainText("€125,000.00");

  await page.getByRole("searchbox").fill("lucja 99999");
  await expect(names(page)).toHaveText(["Łucja 999997"]);
});

test("virtual scrolling reaches each of a million rows, and draws few", async ({ page, open }) => {
  await open("table", "?rows=1000000&virtual");
  const scrollTo = (share: number) =>
    scroller(page).evaluate(
      (area, to) => area.scrollTo(0, (area.scrollHeight - area.clientHeight) * to),
      share,
    );
  const middleRow = () =>
    scroller(page).evaluate((area) => {
      const { x, y, height } = area.getBoundingClientRect();
      return Number(document.elementFromPoint(x + 20, y + height / 2)?.closest("tr")?.ariaRowIndex);
    });

  await expect(page.getByText("Amara 1", { exact: true })).toBeVisible();
  await scrollTo(0.5);
  await expect.poll(async () => Math.abs((await middleRow()) - 500_000)).toBeLessThan(10);
  expect(await names(page).count()).toBeLessThan(40);
  await scrollTo(1);
  await expect(page.getByText("Amara 1000000")).toBeInViewport({ ratio: 1 });
  await page.getByLabel("Select all rows").check();
  await expect(page.getByText("1,000,000 selected")).toBeVisible();
  await button(page, "Name").click();
  await expect(page.getByText("Amara 19", { exact: true })).toBeInViewport();
});

test("rows stay in view while a million are sorted as far as a jump needs", async ({
  page,
  open,
}) => {
  await open("table", "?rows=1000000&virtual&cells");
  const busy = page.locator("table[aria-busy]");
  await button(page, "Fee").click();
  await expect(page.getByText("€0.25", { exact: true })).toBeInViewport({ timeout: 30_000 });

  const rowsWhileBusy = await scroller(page).evaluate(async (area) => {
    area.scrollTo(0, (area.scrollHeight - area.clientHeight) / 2);
    const { x, y, height } = area.getBoundingClientRect();
    const seen = new Set<boolean>();
    while (seen.size === 0 || area.querySelector("[aria-busy]")) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (!area.querySelector("[aria-busy]")) continue;
      seen.add(
        Boolean(document.elementFromPoint(x + 20, y + height / 2)?.closest(".ft-table-row")),
      );
    }
    return [...seen];
  });
  expect(rowsWhileBusy).toEqual([true]);
  const middle = page.getByText("€125,000.00", { exact: true });
  await expect(middle).toBeInViewport();

  await middle.click();
  await page.keyboard.press("Control+ArrowDown");
  await expect(page.locator("td:focus")).toHaveText("€249,999.75", { timeout: 30_000 });
  await expect(busy).toHaveCount(0);
});

test("in virtual scrolling, open details do not shift the rows as they leave", async ({
  page,
  open,
}) => {
  await open("table", "?rows=5000&virtual");
  await button(page, "Details of Béla 2").click();
  const details = await box(page.locator(".ft-table-details"));
  const row = await box(page.locator(".ft-table-row").nth(3));
  await scroller(page).evaluate((area) => area.scrollTo(0, 2000));
  const far = page.locator('tr[aria-rowindex="55"]');
  await expect(far).toBeVisible();
  expect(Math.abs((await box(far)).y - (row.y + 50 * row.height - 2000))).toBeLessThanOrEqual(1);
  expect(details.height).toBeGreaterThan(row.height);
});

test("a click on a column's edge saves no width, and a drag shows before it ends", async ({
  page,
  open,
}) => {
  await open("table");
  const saved = () => page.evaluate(() => localStorage.getItem("formtable:layout:customers"));
  const { width } = await box(heading(page, "Plan"));
  const edge = heading(page, "Plan").locator(".ft-table-resize");
  await edge.click();
  expect(await saved()).toBeNull();

  const { x, y } = await box(edge);
  await page.mouse.down();
  await page.mouse.move(x + 64, y + 10);
  await expect
    .poll(async () => (await box(heading(page, "Plan"))).width)
    .toBeGreaterThan(width + 55);
  expect(await saved()).toBeNull();
  await page.mouse.up();
  expect(await saved()).toMatch(/"key":"plan","width":\d+/);
  await edge.dblclick();
  expect(await saved()).toContain('"key":"plan","width":null');
});

test("a menu that fails to download leaves the table working", async ({
  page,
  open,
  expectedErrors,
}) => {
  expectedErrors.push(/Failed to load resource/);
  await page.route("**/ColumnMenu-*.js", (route) => route.abort());
  await open("table");
  await button(page, "Options for Email").click();
  await expect(page.getByRole("alert")).toBeVisible();
  await button(page, "Next page").click();
  await expect(names(page).first()).toContainText("Béla 11");

  await page.unroute("**/ColumnMenu-*.js");
  await page.getByRole("alert").getByRole("button").click();
  await expect(page.getByRole("menu")).toBeVisible();
});

for (const [name, role] of [
  ["Options for Email", "menu"],
  ["Columns", "dialog"],
] as const) {
  test(`a ${role} takes the focus, and closes when the user leaves it`, async ({ page, open }) => {
    await open("table");
    const opener = button(page, name);
    const popup = page.getByRole(role);
    async function show() {
      await opener.click();
      await expect(popup.locator("button, input").first()).toBeFocused();
    }

    await show();
    await page.keyboard.press("Escape");
    await expect(popup).toBeHidden();
    await expect(opener).toBeFocused();

    await show();
    await opener.click();
    await expect(popup).toBeHidden();

    await show();
    await page.getByRole("searchbox").click();
    await expect(popup).toBeHidden();
    await expect(page.getByRole("searchbox")).toBeFocused();

    await show();
    if (role === "menu") await page.keyboard.press("End");
    else await button(page, "Reset columns").focus();
    await expect(popup.locator("button").last()).toBeFocused();
    await page.keyboard.press("Tab");
    await expect(popup).toBeHidden();
    await expect(role === "menu" ? button(page, "Plan") : scroller(page)).toBeFocused();
  });
}

test("a wide element widens its column", async ({ page, open }) => {
  await open("wideCell");
  const wide = await page.getByText("Wide").boundingBox();
  const next = await page.getByRole("cell", { name: "Beside" }).boundingBox();
  expect(wide.width).toBe(600);
  expect(wide.x + wide.width).toBeLessThanOrEqual(next.x);
});
