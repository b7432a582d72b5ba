import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./harness.ts";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const focused = (page: Page) => page.locator("td:focus");

test("a range goes through the clipboard, and what is refused is named", async ({ page, open }) => {
  await open("sheet");
  const cell = (text: string) =>
    page.getByRole("gridcell").getByText(text, { exact: true }).first();
  await cell("Free").hover();
  await page.mouse.down();
  await cell("€1.50").hover();
  await page.mouse.up();
  await page.keyboard.press("Control+c");

  await cell("Enterprise").click();
  await page.keyboard.press("Control+v");
  await expect(page.getByRole("row", { name: "Customer 3" })).toContainText(
    "FreeJan 10, 2027€0.50",
  );
  await expect(page.getByRole("row", { name: "Customer 4" })).toContainText(
    "TeamFeb 11, 2027€1.50",
  );

  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Control+v");
  await expect(page.getByRole("alert")).toContainText("4 cells were not pasted");
  await expectAccessible(page);
});

test("keys reach both ends of many rows in groups, of which few are drawn", async ({
  page,
  open,
}) => {
  await open("sheet", "?virtual&rows=300000&groupBy=plan");
  await button(page, "Expand all").click();
  await page.getByText("Customer 3", { exact: true }).click();
  await page.keyboard.press("Control+ArrowDown");
  await expect(focused(page)).toHaveText("Customer 299999");
  await page.keyboard.press("ArrowUp");
  await expect(focused(page)).toHaveText("Customer 299996");
  await expect(focused(page)).toBeInViewport({ ratio: 0.9 });
  expect(await page.getByRole("row").count()).toBeLessThan(60);

  await page.keyboard.press("Control+ArrowUp");
  await expect(focused(page)).toContainText("Enterprise 100,000 records");
  await page.keyboard.press("Enter");
  await expect(button(page, "Plan: Free")).toBeInViewport();
  await expectAccessible(page);
});

for (const dir of ["ltr", "rtl"]) {
  test(`a group's name stays in view while the columns scroll, ${dir}`, async ({ page, open }) => {
    await page.setViewportSize({ width: 520, height: 700 });
    await open("sheet", `?groupBy=plan&dir=${dir}`);
    await button(page, "Plan: Enterprise").click();
    const before = await button(page, "Plan: Enterprise").boundingBox();
    await page
      .getByRole("group", { name: "Table content" })
      .evaluate((area, x) => area.scrollTo(x, 0), dir === "rtl" ? -90 : 90);
    const after = await button(page, "Plan: Enterprise").boundingBox();
    expect(Math.abs(after!.x - before!.x)).toBeLessThanOrEqual(1);
  });
}
