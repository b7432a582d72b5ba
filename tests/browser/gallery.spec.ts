import { expect, expectAccessible, test } from "./harness.ts";

for (const colorScheme of ["light", "dark"] as const) {
  test(`every input in every state passes axe in the ${colorScheme} theme`, async ({
    page,
    open,
  }) => {
    await page.emulateMedia({ colorScheme });
    await open("gallery");
    await expect(page.getByRole("textbox", { name: "Phone Filled" })).toHaveValue(
      "+62 812 3456 7890",
    );
    await expect(page.getByRole("combobox", { name: "source Filled" })).toHaveValue("Part 00400");
    await expectAccessible(page);

    const openers = [
      page.getByRole("combobox", { name: "10,000 Filled" }),
      page.getByRole("combobox", { name: "Multiple select Filled" }),
      page.getByRole("button", { name: "Country: Indonesia" }).first(),
      page.getByRole("button", { name: "Rename" }),
    ];
    for (const opener of openers) {
      await opener.click();
      await expect(page.locator(".ft-popover")).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press("Escape");
    }
  });
}

test("nothing overflows 360 px, in either direction", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await open("gallery");
  await expect(page.getByRole("textbox", { name: "Phone Filled" })).toHaveValue(
    "+62 812 3456 7890",
  );
  for (const dir of ["ltr", "rtl"]) {
    const width = await page.evaluate((direction) => {
      document.dir = direction;
      return document.documentElement.scrollWidth;
    }, dir);
    expect(width).toBe(360);
  }
  await expect(page.getByRole("slider").first()).toHaveCSS("--ft-track-end", "left");
});
