import type { Page } from "@playwright/test";
import { formGrowth } from "../fixtures/formGrowth.ts";

/** Only the rows near the view are drawn, so the total shows that all were taken in. */
async function expectTotal(page: Page, rows: number): Promise<void> {
  const shown = await page.locator("[name=total]").inputValue();
  const total = (3 * rows * (rows - 1)) / 2;
  if (shown !== String(total)) throw new Error(`Expected a total of ${total}, found ${shown}.`);
}

export const suite = formGrowth("rows", 2000, expectTotal, 2);
