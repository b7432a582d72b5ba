import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import Papa from "papaparse";
import { expect, test } from "../browser/harness.ts";
import { books, dragonIds } from "./library.ts";
import { startDjango, type Server } from "./start.ts";

const button = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true });

let django: Server;
test.beforeAll(async () => {
  django = await startDjango("PageNumberPagination");
});
test.afterAll(() => django.stop());

async function signIn(page: Page) {
  const url = `${django.url}/api-auth/login/`;
  await page.request.get(url);
  const [token] = await page.context().cookies();
  const form = { username: "admin", password: "admin", csrfmiddlewaretoken: token!.value };
  await page.request.post(url, { form, maxRedirects: 0 });
}

async function exportedIds(page: Page) {
  await button(page, "Export").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: "Export to CSV", exact: true }).click(),
  ]);
  const { data } = Papa.parse<string[]>(readFileSync(await download.path(), "utf8").trim());
  return data.slice(1).map(([id]) => Number(id));
}

test("on Django, an export is whole, and deleting all under a filter that it skips spares the rest", async ({
  page,
  open,
  expectedErrors,
}) => {
  // A cleared note is refused as null before it is taken as "", and a delete is confirmed by a read.
  expectedErrors.push(/status of 40[04]/);
  const rows = page.locator("tbody").first().getByRole("row");
  const stored = async (path: string) =>
    (await page.request.get(`${django.url}/api/${path}`)).json();
  await signIn(page);
  await open("library", "", { vite: { preview: { proxy: { "/api": { target: django.url } } } } });
  await expect(rows.first()).toContainText("Author 2");
  expect(await exportedIds(page)).toEqual(books.map(({ id }) => id));

  const before = await stored("books/1/");
  await page.getByRole("link", { name: "Edit Winter 1", exact: true }).click();
  await page.getByRole("textbox", { name: "Title" }).fill("Spring 1");
  await page.getByRole("textbox", { name: "Note" }).clear();
  await button(page, "Save").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Spring 1");
  expect(await stored("books/1/")).toEqual({
    ...before,
    title: "Spring 1",
    note: "",
  });

  await page.getByRole("navigation", { name: "Resources" }).getByText("Books").click();
  await button(page, "Filter").click();
  await page.getByRole("combobox", { name: "Column" }).selectOption("Title");
  await page.getByRole("dialog").locator("input").fill("dragon");
  await button(page, "Apply").click();
  await expect(rows).toContainText(["The Dragon 50", "The Dragon 100", "The Dragon 150"]);
  expect(await exportedIds(page)).toEqual(dragonIds);

  await page.locator("thead").getByRole("checkbox").check();
  await page.getByRole("button", { name: /all 5/ }).click();
  await button(page, "Delete").click();
  await button(
    page.getByRole("alertdialog").or(page.getByRole("dialog")),
    "Delete 5 records",
  ).click();
  await expect(page.getByText("The Dragon")).toHaveCount(0);
  await expect.poll(async () => (await stored("books/")).count).toBe(258);
  for (const id of dragonIds)
    expect(await stored(`books/${id}/`)).toEqual({ detail: "Not found." });
});
