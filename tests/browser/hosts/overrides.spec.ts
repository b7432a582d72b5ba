import type { Page } from "@playwright/test";
import { bundle, Features } from "lightningcss";
import { expect, test } from "../harness.ts";
import { addSheet, hosts, tailwind3Css, tailwind4Css } from "./stylesheets.ts";

const styledBox = (page: Page) => page.locator(".ft-control.rounded-none");

/** What an element's own rules decide, without what it inherits from formtable's. */
const looksOf = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((elements) =>
    elements.map((element) => {
      const { margin, padding, borderWidth, borderRadius, backgroundColor } =
        getComputedStyle(element);
      return { margin, padding, borderWidth, borderRadius, backgroundColor };
    }),
  );

test("an app's content and replaced parts keep the app's element rules", async ({ page, open }) => {
  await open("hostApp", "?own");
  await addSheet(page, await tailwind3Css());
  await addSheet(page, "h2, p, input, button { padding: 3px; border: 5px solid; margin: 7px }");
  const outside = await looksOf(page, "[data-own=page]");
  expect(outside.map((look) => look.borderWidth)).toEqual(["5px", "5px", "5px", "5px"]);
  for (const place of ["widget", "children", "cell", "dialog"]) {
    expect(await looksOf(page, `[data-own=${place}]`), place).toEqual(outside);
  }
  expect(await looksOf(page, "[data-part].ft-dialog-close")).toEqual([outside.at(-1)]);
});

test("an app's classes and properties win in each host", async ({ page, open }) => {
  await open("hostApp", "?own");
  await addSheet(page, ":root { --ft-height-m: 50px } .ft-control { padding: 0 21px }", "before");
  for (const host of hosts) {
    const remove = await addSheet(page, host.css, host.place);
    await expect(styledBox(page), host.name).toHaveCSS("height", "50px");
    await expect(styledBox(page), host.name).toHaveCSS("padding-left", "21px");
    await remove();
  }
});

test("Tailwind's utilities win, and the manual's layer recipes work", async ({ page, open }) => {
  await open("hostApp", "?own");
  await expect(styledBox(page)).toHaveCSS("border-radius", "6px");
  const ownRule = ".rounded-none { border-radius: 0 }";
  const sheets = [
    [await tailwind3Css(), "before"],
    [await tailwind4Css(), "after"],
    [`@layer theme, base, formtable, components, utilities; ${await tailwind4Css()}`, "before"],
    [`@layer reset, formtable; @layer reset { .ft-control { border: 0 } } ${ownRule}`, "before"],
    [`@layer formtable, app; @layer app { ${ownRule} }`, "before"],
  ];
  for (const [css, place] of sheets) {
    const remove = await addSheet(page, css, place);
    await expect(styledBox(page)).toHaveCSS("border-radius", "0px");
    await expect(styledBox(page)).toHaveCSS("border-width", "1px");
    await remove();
  }
});

test("Tailwind 3, which reads each sheet of an app, accepts its layers", async () => {
  const { code } = bundle({ filename: "src/styles/index.css", include: Features.Nesting });
  // It refuses a block in the layer "base", "components" or "utilities".
  expect(await tailwind3Css(code.toString())).toMatch(/@layer .*\bbase\b[^]*@layer formtable \{/);
});

test("a page that doesn't say it can be dark stays light", async ({ page, open }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open("hostApp", "?own");
  await expect(styledBox(page)).toHaveCSS("background-color", "rgb(19, 20, 24)");
  await page.evaluate(() => document.querySelector("meta[name=color-scheme]").remove());
  await expect(styledBox(page)).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("the admin fills the window, or the room that an app gives it", async ({ page, open }) => {
  const sidebar = () => page.locator(".ft-admin-sidebar").boundingBox();
  async function show(screen: string, path: string) {
    await open("hostApp", `?${screen}#/customers/${path}`);
    await addSheet(page, "body { margin: 0 }");
    await page.getByText("Ana 0").first().waitFor();
  }
  await show("admin", "1");
  expect(await sidebar()).toMatchObject({ y: 0, height: 720 });
  await addSheet(page, hosts.at(-1).css);
  expect(await sidebar()).toMatchObject({ y: 0, height: 720 });
  await show("sized", "1");
  expect(await sidebar()).toMatchObject({ y: 0, height: 300 });
  await show("shell", "1");
  expect(await sidebar()).toMatchObject({ y: 100, height: 620 });

  await show("sized", "");
  const table = await page.getByRole("table").boundingBox();
  expect((await sidebar()).height).toBeGreaterThan(table.y + table.height);
});
