import type { Page } from "@playwright/test";
import { expect } from "./harness.ts";

export const editor = (page: Page) => page.getByRole("textbox", { name: / source$/ });
export const form = (page: Page) => page.getByRole("form", { name: "Preview" });
export const problems = (page: Page) => page.getByRole("region", { name: "Problems" });
export const notice = (page: Page) => page.getByRole("status", { name: "Notice" });
export const button = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true });
export const openTab = (page: Page, name: string) =>
  page.getByRole("tab", { name, exact: true }).click();

export async function write(page: Page, text: string) {
  await editor(page).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** Puts the cursor at the end of the first line that holds `text`. */
export async function goToLine(page: Page, text: string) {
  await editor(page).locator(".cm-line", { hasText: text }).first().click();
  await page.keyboard.press("End");
}

export async function source(page: Page) {
  return (await editor(page).locator(".cm-line").allTextContents()).join("\n");
}

export async function expectPayload(page: Page, value: unknown) {
  const shown = page.getByRole("region", { name: "Payload" }).locator("pre");
  await expect.poll(async () => JSON.parse(await shown.innerText())).toEqual(value);
}

export async function dropFile(page: Page, name: string, content: string) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.content], file.name));
      return transfer;
    },
    { name, content },
  );
  await editor(page).dispatchEvent("dragover", { dataTransfer });
  await expect(page.getByText("Drop to open")).toBeVisible();
  await editor(page).dispatchEvent("drop", { dataTransfer });
}
