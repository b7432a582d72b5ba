import { writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { PNG } from "pngjs";
import { invoice, paged, structures } from "../formSamples.ts";
import { expect, test } from "../harness.ts";
import { addSheet, hosts } from "./stylesheets.ts";

const options = ["One", "Two", "Three"];
const inputs = {
  schema: {
    fields: [
      { name: "text", placeholder: "A placeholder", required: true },
      ...["textarea", "password", "phone", "pin", "time", "datetime", "range"]
        .concat("rating", "switch", "checkbox", "file", "tags", "color", "image", "markdown")
        .map((type) => ({ name: `${type}Field`, type, span: 4 })),
      ...["select", "radio", "checkboxes", "combobox", "multiselect"].map((type) => ({
        name: `${type}Field`,
        type,
        options,
        span: 4,
      })),
    ],
  },
  defaultValues: {
    radioField: "Two",
    multiselectField: ["One"],
    checkboxField: true,
    tagsField: ["red"],
    colorField: "#0b7a5b",
    markdownField:
      "# Title\n\n**Bold**, `code` and a [link](https://example.com).\n\n- One\n  1. Two\n\n> Said\n\n---\n\n| A | B |\n|-|-|\n| 1 | 2 |",
  },
};

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

const form = (props: object) => async (page: Page, open) => {
  await open("form");
  await page.waitForFunction(() => window.showForm);
  await page.evaluate((given) => window.showForm(given), props);
  await page.locator("form").waitFor();
};

const withErrors = (props: object) => async (page: Page, open) => {
  await form(props)(page, open);
  await page.locator("button[type=submit]").click();
  await page.locator("[aria-invalid=true]").first().waitFor();
};

const screens = {
  async "each input"(page: Page, open) {
    await withErrors(inputs)(page, open);
    await button(page, "Preview").click();
    await page.getByRole("heading", { name: "Title" }).waitFor();
    await button(page, "Calendar").click();
    await page.getByRole("grid").waitFor();
  },
  "an invoice with errors": withErrors(invoice),
  "a nested form": withErrors(structures),
  "a wizard": form(paged("wizard")),
  async "a table with its filter"(page: Page, open) {
    await open("table");
    await page.getByLabel("Select Béla 2").check();
    await button(page, "Filter").click();
    await page.getByRole("combobox", { name: "Column" }).selectOption("Plan");
  },
  async "an admin's record"(page: Page, open) {
    await open("shop", "#/shop/orders/1002");
    await page.getByText("Unit price").waitFor();
  },
  async "an admin's list and dialog"(page: Page, open) {
    await open("shop", "#/shop/products");
    await page.getByLabel("Select House blend, 1 kg").check();
    await button(page, "Delete").click();
    await page.getByRole("dialog").waitFor();
  },
};

/** Fixes what a page hands down by design (its typeface, size and width), and hides the rest of it. */
function fixSurroundings() {
  document.querySelector("meta[name=color-scheme]")?.remove();
  document.querySelector("main > p")?.remove();
  document.documentElement.style.cssText = "font-size: 16px; letter-spacing: normal";
  const main = document.querySelector("main");
  main.style.cssText = `position: fixed; inset: 0; overflow: hidden; font-family: sans-serif;
    -webkit-font-smoothing: auto; text-rendering: auto; font-synthesis: weight style;
    background: var(--ft-color-surface)`;
}

function setRootAttributes(attributes: Record<string, string>) {
  const root = document.documentElement;
  for (const name of ["class", "data-ft-theme", "data-bs-theme"]) root.removeAttribute(name);
  for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, value);
}

/** The likeliest causes of a difference, for a failure's message. */
function readStyles(): string[] {
  const names =
    `display margin padding border-width font-size font-weight line-height list-style-type
    text-decoration-line vertical-align appearance max-width resize`.split(/\s+/);
  const lines = [...document.querySelectorAll("main *:not(svg *, option)")].flatMap((element) => {
    const style = getComputedStyle(element);
    const place = `${element.localName}.${element.getAttribute("class") ?? `(in ${element.parentElement.className})`}`;
    return names.map((name) => `${place} ${name}: ${style.getPropertyValue(name)}`);
  });
  return [...new Set(lines)];
}

function differingPixels(one: Buffer, other: Buffer): number {
  if (one.equals(other)) return 0;
  const [a, b] = [one, other].map((file) => PNG.sync.read(file).data);
  let count = 0;
  for (let at = 0; at < a.length; at += 4) {
    if ([0, 1, 2].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > 8)) count++;
  }
  return count;
}

for (const [name, show] of Object.entries(screens)) {
  test(`${name} looks as on a bare page in each host, light and dark`, async ({
    page,
    open,
  }, testInfo) => {
    await page.setViewportSize({ width: 1100, height: 1250 });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await show(page, open);
    await page.waitForLoadState("networkidle");
    await page.evaluate(fixSurroundings);
    await page.mouse.move(0, 0);

    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      await page.evaluate(setRootAttributes, { "data-ft-theme": colorScheme });
      const bare = await page.screenshot();
      writeFileSync(testInfo.outputPath(`bare, ${colorScheme}.png`), bare);
      for (const host of hosts) {
        await page.evaluate(setRootAttributes, (colorScheme === "dark" && host.dark) || {});
        const remove = await addSheet(page, host.css, host.place);
        const path = testInfo.outputPath(`${host.name}, ${colorScheme}.png`);
        const count = differingPixels(bare, await page.screenshot({ path }));
        const hosted = count > 0 ? await page.evaluate(readStyles) : [];
        await remove();
        const own = new Set(count > 0 ? await page.evaluate(readStyles) : []);
        const changed = hosted.filter((line) => !own.has(line)).slice(0, 20);
        expect.soft(count, [`${host.name}, ${colorScheme}`, ...changed].join("\n")).toBe(0);
      }
    }
  });
}
