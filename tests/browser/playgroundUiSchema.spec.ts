import { expect, expectAccessible, test } from "./harness.ts";
import { button, dropFile, editor, form, notice, problems, write } from "./playgroundPage.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const schema = '{ "properties": { "user": { "type": "string" }, "key": { "type": "string" } } }';
const uiSchema = `{
  "ui:submitButtonOptions": { "submitText": "Sign in" },
  "key": { "ui:widget": "password", "ui:autofocus": true }
}`;

test("a dropped UI schema shapes the preview, and is kept, copied and shared", async ({
  page,
  open,
}) => {
  const key = form(page).getByLabel("Key", { exact: true });
  const summary = page.getByRole("status", { name: "UI schema summary" });
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await open("playground");
  await dropFile(page, "schema.json", schema);
  await expect(key).toHaveAttribute("type", "text");
  await dropFile(page, "uischema.json", uiSchema);
  await expect(key).toHaveAttribute("type", "password");
  await expect(button(page, "Sign in")).toBeVisible();
  await expect(summary).toHaveText("react-jsonschema-form: 1 note");
  await expect(problems(page)).toContainText(/No field takes the focus.*Line 3/);
  await expectAccessible(page);

  await page.reload();
  await expect(key).toHaveAttribute("type", "password");
  await button(page, "Copy as").click();
  await button(page, /^React code/).click();
  await expect
    .poll(clipboard)
    .toMatch(/"password"[^]*fromRjsf\(schema, uiSchema\)[^]*\{\.\.\.props\}/);
  await button(page, "Share").click();
  await expect(notice(page)).toContainText("Copied the link.");
  const link = await clipboard();
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(link);
  await expect(key).toHaveAttribute("type", "password");

  await page.getByRole("radio", { name: "UI schema" }).check();
  await write(page, '{ "type": ');
  await expect(summary).toHaveText("The UI schema has an error");
  await expect(key).toHaveAttribute("type", "password");
  await write(page, '{ "type": "Control", "scope": "#/properties/user", "label": "Login" }');
  await expect(summary).toHaveText("JSON Forms: 1 note");
  await expect(form(page).getByLabel("Login")).toBeVisible();
  await expect(key).toBeHidden();
});

test("a schema and its UI schema can be dropped together", async ({ page, open }) => {
  await open("playground");
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
      return transfer;
    },
    { "ui.json": uiSchema, "login.json": schema },
  );
  await editor(page).dispatchEvent("drop", { dataTransfer });
  await expect(notice(page)).toContainText("Opened login.json and ui.json.");
  await expect(form(page).getByLabel("Key", { exact: true })).toHaveAttribute("type", "password");
});

test("the example's rule shows a field", async ({ page, open }) => {
  await open("playground");
  await button(page, /^Examples/).click();
  await button(page, /^Membership/).click();
  const people = form(page).getByLabel("People in the household");
  await expect(form(page).getByRole("radio", { name: "Solo" })).toBeChecked();
  await expect(people).toBeHidden();
  await form(page).getByRole("radio", { name: "Family" }).check();
  await expect(people).toBeVisible();
});
