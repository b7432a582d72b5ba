import { fireEvent, render, screen, waitFor } from "@testing-library/react";
import { SchemaTable, type WidgetProps } from "formtable";
import { fromCsv, runQuery, toCsv } from "formtable/data";
import { compile } from "formtable/schema";
import { expect, test } from "vitest";
import { button, field, object, openForm, shownErrors } from "../support/openForm.js";

const photo = { name: "photo", type: "image" };
const ink = { name: "ink", type: "color" };
const file = new File(["x".repeat(300)], "cat.png", { type: "image/png" });
const pick = (picked: File) =>
  fireEvent.change(document.querySelector("[type=file]"), { target: { files: [picked] } });

test.each([
  ["https://example.com/a.png", true],
  ["../a.png", true],
  ["blob:https://example.com/1", true],
  ["data:image/png;base64,AAAA", true],
  ["data:text/html,x", false],
  [" java\nscript:alert(1)", false],
  ["file:///a.png", false],
])("%j is loaded and valid: %s", async (address, isSafe) => {
  const schema = { fields: [photo] };
  render(<SchemaTable schema={schema} data={[{ id: 1, photo: address }]} />);
  expect(document.querySelectorAll("img[referrerpolicy=no-referrer]")).toHaveLength(Number(isSafe));
  expect(await compile(schema).validate({ photo: address })).toHaveLength(Number(!isSafe));
});

test("a typed address loads once the box is left, and a broken one says so", async () => {
  const { user, submit } = openForm({ fields: [photo] });
  await user.type(field("Photo"), "/a.png");
  expect(screen.queryByRole("img")).toBeNull();
  await user.tab();
  fireEvent.error(screen.getByRole("img", { name: "Image" }));
  expect(screen.getByRole("img", { name: "The image couldn't be loaded" })).toBeVisible();
  expect(await submit()).toEqual({ photo: "/a.png" });
});

test("a picked image is held as data, which another kind of file does not replace", async () => {
  const { user, submit } = openForm({ fields: [photo] });
  pick(file);
  await screen.findByRole("img");
  pick(new File([""], "notes.txt", { type: "text/plain" }));
  expect(screen.getByRole("alert")).toHaveTextContent("notes.txt was not added");
  expect(field("Photo")).toHaveAccessibleDescription("cat.png");
  expect((await submit()).photo).toMatch(/^data:image\/png;base64,eHh4/);
  await user.click(button("Remove cat.png"));
  expect(await submit()).toEqual({});
});

test("an upload that fails holds the form back, and can be tried again", async () => {
  const results = [{ id: 7 }, { url: "/uploads/7" }];
  const upload = async () => results.shift();
  const { user, submit } = openForm({ fields: [{ ...photo, as: "upload" }] }, { upload });
  pick(file);
  await screen.findByRole("button", { name: "Try again" });
  expect(await submit()).toBeUndefined();
  await user.click(button("Try again"));
  await waitFor(() => expect(field("Photo")).toHaveValue("/uploads/7"));
  expect(await submit()).toEqual({ photo: "/uploads/7" });
});

test("a colour is typed, picked and cleared, and other text is an error", async () => {
  const { user, submit } = openForm({ fields: [ink] }, { defaultValues: { ink: "#ABC" } });
  expect(await submit()).toEqual({ ink: "#ABC" });
  await user.click(button("Clear"));
  expect(await submit()).toEqual({});
  fireEvent.change(field("Pick a colour"), { target: { value: "#000000" } });
  expect(await submit()).toEqual({ ink: "#000000" });
  await user.clear(field("Ink"));
  await user.type(field("Ink"), "F8");
  expect(await submit()).toBeUndefined();
  expect(shownErrors()).toEqual({ ink: "Enter a colour such as 3366ff" });
  await user.type(field("Ink"), "0");
  expect(await submit()).toEqual({ ink: "#ff8800" });
  expect(field("Ink")).toHaveValue("#ff8800");
});

test.each([
  [ink, "", 0],
  [{ ...ink, required: true }, "", 1],
  [ink, "tomato", 1],
])("%j with %j has %i errors", async (config, value, count) => {
  expect(await compile({ fields: [config] }).validate({ ink: value })).toHaveLength(count);
});

test("both come back from a file, and image data is not searched", async () => {
  const schema = { fields: [photo, ink] };
  const rows = [
    { photo: "data:image/png;base64,cats", ink: "#ABC" },
    { photo: "/cats.png", ink: "#001122" },
  ];
  expect((await fromCsv(schema, toCsv(schema, rows))).rows).toEqual(rows);
  expect(runQuery(rows, { search: "cats" }, { schema }).rows).toEqual([rows[1]]);
});

const strings = { type: "array", items: { type: "string" } };

test.each([
  ["color", { type: "string" }, "tomato", "text"],
  ["image", { type: "string" }, "asset:12", "text"],
  ["markdown", { type: "string" }, "**a**", "text"],
  ["tags", strings, ["a", "a"], undefined],
])("an app's widget or format named %s changes no type", async (name, shape, value, type) => {
  const schema = object({ a: { ...shape, format: name, "x-ui": { widget: name } } });
  expect(compile(schema).root).toMatchObject({
    fields: [{ node: type ? { type } : { kind: "list" } }],
  });
  const Own = ({ onChange }: WidgetProps) => (
    <button type="button" onClick={() => onChange(value)}>
      Set
    </button>
  );
  const { user, submit, rerender } = openForm(schema, { widgets: { [name]: Own } });
  await user.click(button("Set"));
  expect(await submit()).toEqual({ a: value });
  rerender({ widgets: {} });
  if (type) expect(screen.getByText(/is missing/)).toHaveTextContent(`"fieldType": "${name}"`);
});
