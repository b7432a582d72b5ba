import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, test } from "./harness.ts";

/** Rules of the kind that Bootstrap sets on bare elements, outside any layer. */
const elementRules = `
  label { display: inline-block }
  p, dl, ul, h1, h2 { margin: 0 0 1rem }
  h1 { font-size: 2.5rem }
  legend { float: left; width: 100%; font-size: 1.5rem }
  button, input, select { margin: 0; font-size: inherit }
  table { border-collapse: collapse }
  td, th { border: 0 solid; text-align: inherit }`;

async function addSheet(page: Page, css: string) {
  await page.evaluate((text) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    document.adoptedStyleSheets.push(sheet);
  }, css);
}

const boxes = (page: Page) =>
  page.locator(".ft-admin").evaluate((admin) =>
    [...admin.querySelectorAll("*")].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return `${element.tagName} ${x} ${width} ${height && y - admin.getBoundingClientRect().y} ${height}`;
    }),
  );

for (const [path, text] of [
  ["products", "House blend"],
  ["customers/new", "Gets the newsletter"],
]) {
  test(`with its theme, Bootstrap's element rules move nothing on ${path}`, async ({
    page,
    open,
  }) => {
    await open("shop", `#/shop/${path}`);
    await expect(page.getByText(text!)).toBeVisible();
    await page.waitForLoadState("networkidle");
    await addSheet(page, readFileSync("src/styles/themes/bootstrap.css", "utf8"));
    const before = await boxes(page);
    await addSheet(page, elementRules);
    expect(await boxes(page)).toEqual(before);
  });
}
