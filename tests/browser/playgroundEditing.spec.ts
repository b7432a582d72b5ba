import { expect, expectAccessible, test } from "./harness.ts";
import {
  button,
  editor,
  expectPayload,
  form,
  goToLine,
  notice,
  openTab,
  problems,
  source,
  write,
} from "./playgroundPage.ts";

test("the first screen is a live invoice, under a strict policy", async ({ page, open }) => {
  const response = page.waitForResponse((one) => one.request().isNavigationRequest());
  await open("playground");
  expect((await response).headers()["content-security-policy"]).toContain("script-src 'self';");
  await expect(editor(page)).toContainText('"title": "Invoice"');
  await form(page).getByLabel("VAT").fill("10");
  await expect(form(page).getByLabel("Total")).toHaveValue("3,234.00");
  await form(page).getByLabel("Customer").fill("Quayside Tea");
  await button(page, "Submit").click();
  await expect(page.getByText("Submitted")).toBeVisible();
  await expectAccessible(page);

  for (const view of ["Table", "Admin"]) {
    await openTab(page, view);
    await page.getByRole("searchbox").fill("Quayside");
    await expect(page.getByRole("row", { name: /Quayside Tea/ })).toContainText("€3,234.00");
    await expectAccessible(page);
  }
});

test("a field config is completed, checked and previewed as one types", async ({ page, open }) => {
  await open("playground");
  await write(page, '{ "fields": [\n{ "name": "city" },\n] }');
  await form(page).getByLabel("City").fill("Oslo");

  await goToLine(page, "city");
  await page.keyboard.type('{"name": "mail", "ty');
  await page.getByRole("option", { name: /^type/ }).click();
  await page.keyboard.type("emial");
  await expect(problems(page)).toContainText('Did you mean "email"?');
  await expect(page.locator(".cm-lintRange-error")).toHaveText('"emial"');
  await expect(page.getByText("Last good schema")).toBeVisible();
  await expect(form(page).getByLabel("City")).toHaveValue("Oslo");
  await expectAccessible(page);

  for (let count = 0; count < 4; count++) await page.keyboard.press("Backspace");
  await page.keyboard.type("m");
  await page.getByRole("option", { name: "email" }).click();
  await expect(problems(page)).toContainText("No problems");
  expect(await source(page)).toContain('{"name": "mail", "type": "email"}');
  await form(page).getByLabel("Mail").fill("post@example.com");
  await expectPayload(page, { city: "Oslo", mail: "post@example.com" });

  await page.reload();
  await expect(form(page).getByLabel("Mail")).toBeVisible();
  await button(page, /^Examples/).click();
  await button(page, /^Payment/).click();
  await expect(form(page).getByLabel("Card number")).toBeVisible();
  await notice(page).getByRole("button", { name: "Undo" }).click();
  await expect(form(page).getByLabel("Mail")).toBeVisible();
});

test("JSON Schema updates the form, the table and the admin", async ({ page, open }) => {
  await open("playground");
  await openTab(page, "JSON Schema");
  await form(page).getByLabel("Recipient").fill("Quayside Tea");
  for (const [view, name] of [
    ["Table", "Carrier"],
    ["Admin", "Dock"],
  ] as const) {
    await openTab(page, view);
    await goToLine(page, '"recipient": {');
    await page.keyboard.insertText(`\n"${name}": { "type": "string" }, // new`);
    await expect(page.getByRole("columnheader", { name })).toBeVisible();
  }
  await openTab(page, "Form");
  await expect(form(page).getByLabel("Carrier")).toBeVisible();
  await expect(form(page).getByLabel("Recipient")).toHaveValue("Quayside Tea");
  await expectAccessible(page);
});

test("OpenAPI, in YAML or JSON, gives an admin with references", async ({ page, open }) => {
  await open("playground");
  await openTab(page, "OpenAPI");
  await form(page).getByRole("combobox", { name: "Customer" }).fill("kopi");
  await page.getByRole("option", { name: "Kopi Pagi" }).click();
  await expectPayload(page, expect.objectContaining({ customerId: 3 }));

  await openTab(page, "Admin");
  await expect(page.getByRole("link", { name: "Harbour Roasters" })).toBeVisible();
  await goToLine(page, "subject: { type");
  await page.keyboard.insertText("\n        channel: { type: strin }");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("strin");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("g");
  await expect(page.getByRole("columnheader", { name: "Channel" })).toBeVisible();
  await expectAccessible(page);

  const book = {
    type: "object",
    properties: { id: { type: "integer" }, isbn: { type: "string" } },
  };
  const content = { "application/json": { schema: { type: "array", items: book } } };
  const paths = { "/books": { get: { responses: { 200: { content } } } }, "/ping": { delete: {} } };
  await write(page, JSON.stringify({ openapi: "3.1.0", paths }));
  await expect(page.getByRole("heading", { name: "Books" })).toBeVisible();
  await expect(problems(page)).toContainText("No screen uses DELETE /ping");
});

test("Zod's refinements, transforms and dates hold in the form", async ({ page, open }) => {
  await open("playground");
  await openTab(page, "Zod");
  await expect(form(page).getByLabel("Work email")).toBeVisible();
  await expectAccessible(page);
  const schema = (more: string) => `export default z.object({
    code: z.string().min(3).refine((text: string) => text !== "abc", "Too easy").transform((text) => text.toUpperCase()),
    ${more}
  })`;
  await write(page, schema(""));
  const code = form(page).getByLabel("Code");
  await code.fill("a");
  await code.press("Enter");
  await expect(code).toHaveAccessibleDescription("Enter at least 3 characters");
  await code.fill("abc");
  await expect(code).toHaveAccessibleDescription("Too easy");
  await code.fill("abd");

  await write(page, schema("at: z.dat(),"));
  await expect(problems(page)).toContainText(/is not a function\s*Line 3/);
  await write(page, schema("at: z.date().transform((date) => date.getTime()),"));
  await form(page).getByLabel(/^At/).fill("1970-01-01T00:00");
  await button(page, "Submit").click();
  await expectPayload(page, { code: "ABD", at: 8 * 3_600_000 });
});

test("Zod source has an opaque origin, and no page, storage or network", async ({
  page,
  open,
  expectedErrors,
}) => {
  expectedErrors.push(/Content Security Policy/);
  await open("playground");
  await openTab(page, "Zod");
  await write(
    page,
    `const tried = (act) => { try { act(); return "open"; } catch { return "shut"; } };
    const title = [self.origin, typeof document, tried(() => indexedDB.open("a"))].join();
    export default z.object({}).meta({ title }).superRefine(async (_, context) => {
      const outcome = await fetch("${page.url()}", { mode: "no-cors" }).then(() => "reached", () => "refused");
      context.addIssue("The server was " + outcome);
    });`,
  );
  await expect(form(page)).toContainText("null,undefined,shut");
  await button(page, "Submit").click();
  await expect(form(page)).toContainText("The server was refused");
});

test("an endless loop is stopped, in the source and in a refinement", async ({ page, open }) => {
  await open("playground");
  await openTab(page, "Zod");
  await write(
    page,
    'z.object({ word: z.string().refine((text) => { while (text === "spin"); return true; }) })',
  );
  const word = form(page).getByLabel("Word", { exact: true });
  await word.fill("spin");
  await write(page, "while (true);\nexport default z.object({})");
  await expect(problems(page)).toContainText("was stopped");

  await word.press("Enter");
  await expect(form(page)).toContainText("was stopped");
  await word.fill("rest");
  await word.press("Enter");
  await expect(page.getByText("Submitted")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(1);
});
