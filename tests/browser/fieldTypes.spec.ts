import type { Page, Route } from "@playwright/test";
import { expect, expectAccessible, test } from "./harness.ts";

const body = (page: Page) => page.getByRole("textbox", { name: "Body" });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const dot = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="8"/></svg>';

test("an article is written, read and listed", async ({ page, open }) => {
  await open("articles", "#/articles/new");
  await page.getByLabel("Title").fill("Night shift");
  await page.getByLabel("Status").selectOption("Published");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Choose an image").click(),
  ]);
  await chooser.setFiles({ name: "dot.svg", mimeType: "image/svg+xml", buffer: Buffer.from(dot) });
  await expect(page.getByRole("img", { name: "Image" })).toHaveJSProperty("naturalWidth", 8);
  await page.getByRole("textbox", { name: "Accent" }).fill("F80");
  await page.getByRole("combobox", { name: "Tags" }).pressSequentially("night,tr");
  await expect(page.getByRole("option", { name: "travel" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("option", { name: "travel" }).click();
  await page.keyboard.type("late");

  await body(page).focus();
  await page.keyboard.type("<i>Open</i> until dawn");
  await page.keyboard.press("ControlOrMeta+Shift+ArrowLeft");
  await button(page, "Italic").click();
  await expect(body(page)).toHaveValue("<i>Open</i> until *dawn*");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(body(page)).toHaveValue("<i>Open</i> until dawn");
  await page.keyboard.press("ControlOrMeta+b");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("group", { name: "Preview" })).toHaveText("<i>Open</i> until dawn");
  await expect(page.getByRole("link", { name: "CC BY" })).toBeVisible();
  await expectAccessible(page);

  await page.locator("button[type=submit]").click();
  await expect(page.locator("dd strong")).toHaveText("dawn");
  await expect(page.locator("dd .ft-badge")).toHaveText([
    "Published",
    "night",
    ", travel",
    ", late",
  ]);
  await expect(page.locator("dd .ft-swatch")).toHaveCSS("background-color", "rgb(255, 136, 0)");
  await expect(page.getByText("Share it under CC BY", { exact: true })).toBeVisible();
  await expectAccessible(page);

  await page.evaluate(() => (location.hash = "#/articles"));
  await page.getByRole("searchbox").fill("until dawn");
  const row = page.getByRole("row", { name: /Night shift/ });
  await expect(row.getByRole("cell", { name: "<i>Open</i> until dawn" })).toBeVisible();
  await expect(row.getByRole("img", { name: "Image" })).toBeVisible();
  await expectAccessible(page);
});

test("typing goes on while the toolbar arrives", async ({ page, open }) => {
  const held: Route[] = [];
  await page.route(/MarkdownToolbar/, (route) => held.push(route));
  await open("articles", "#/articles/new");
  await body(page).pressSequentially("before ");
  const place = await body(page).boundingBox();
  await expect.poll(() => held.length).toBe(1);
  await held[0]!.continue();
  await expect(page.getByRole("toolbar", { name: "Formatting" })).toBeVisible();
  await page.keyboard.type("after");
  await expect(body(page)).toHaveValue("before after");
  expect(await body(page).boundingBox()).toEqual(place);
});

test("without the downloads, Markdown is still written and read", async ({
  page,
  open,
  expectedErrors,
}) => {
  expectedErrors.push(/Failed to load/);
  await page.route(/Markdown(Toolbar|View)/, (route) => route.abort());
  await open("articles", "#/articles/new");
  await expect(button(page, "Try again")).toBeVisible();
  await page.getByLabel("Title").fill("Offline");
  await body(page).fill("**still here**");
  await page.locator("button[type=submit]").click();
  await expect(page.locator("dd").getByText("**still here**")).toBeVisible();
});

test("an image is asked for once, with no referrer", async ({ page, open }) => {
  const referrers: (string | undefined)[] = [];
  await page.route("**/pictures/*", (route) => {
    referrers.push(route.request().headers().referer);
    return route.fulfill({ contentType: "image/svg+xml", body: dot });
  });
  await open("articles", "#/articles/new");
  await page.getByRole("textbox", { name: "Cover" }).pressSequentially("/pictures/dot.svg");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("img", { name: "Image" })).toHaveJSProperty("naturalWidth", 8);
  expect(referrers).toEqual([undefined]);
});
