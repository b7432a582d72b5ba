import type { Page } from "@playwright/test";

/** Renders what the page handed to `offer`. */
export async function mount(page: Page): Promise<void> {
  await page.evaluate(() => dispatchEvent(new Event("bench:mount")));
}

export async function unmount(page: Page): Promise<void> {
  await page.evaluate(() => dispatchEvent(new Event("bench:unmount")));
}

/** Finds an element now and gives a real click for later, so that the finding is not timed. */
export async function aimAt(page: Page, selector: string): Promise<() => Promise<void>> {
  const target = page.locator(selector).first();
  await target.scrollIntoViewIfNeeded();
  const box = await target.boundingBox();
  if (!box) throw new Error(`${selector} is not on show.`);
  return () => page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
}
