import { fireEvent, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { SchemaTable } from "formtable";
import { fromCsv, runQuery, toCsv } from "formtable/data";
import { compile, defineSchema, type InferValue } from "formtable/schema";
import { expect, expectTypeOf, test, vi } from "vitest";
import * as z from "zod";
import { button, field, openForm, shownErrors } from "../support/openForm.js";

const options = ["design", { label: "New York", value: "nyc" }];
const schema = { fields: [{ name: "tags", type: "tags", options }] };
const chips = () => Array.from(document.querySelectorAll(".ft-chip"), (chip) => chip.textContent);

test("tags are added by Enter, a comma and a paste, once each", async () => {
  const { user, submit, onSubmit } = openForm(schema);
  await user.type(field("Tags"), "des{Enter} one , two,one,");
  await user.paste("three\tfour\r\nnew york");
  expect(chips()).toEqual(["des", "one", "two", "three", "four", "New York"]);
  expect(onSubmit).not.toHaveBeenCalled();
  await user.keyboard("{Backspace}");
  await user.click(button("Remove one"));
  expect(await submit()).toEqual({ tags: ["des", "two", "three", "four"] });
});

test("a suggestion takes the place of the text that found it", async () => {
  const load = async () => ({ options: [{ label: "Berlin", value: "ber" }] });
  const { user, submit } = openForm(
    { fields: [{ name: "tags", type: "tags", source: "cities" }] },
    { optionSources: { cities: { load } } },
  );
  await user.type(field("Tags"), "be");
  await screen.findByRole("option", { name: "Berlin" });
  await user.keyboard("{ArrowDown}{Enter}");
  expect(chips()).toEqual(["Berlin"]);
  expect(await submit()).toEqual({ tags: ["ber"] });
});

test("text in the box is sent even if the box is never left", async () => {
  const { user, onSubmit } = openForm(schema, { defaultValues: { tags: ["a, b"] } });
  await user.type(field("Tags"), "last{Escape}");
  fireEvent.submit(field("Tags").form);
  await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ tags: ["a, b", "last"] }));
  await user.tab();
  expect(chips()).toEqual(["a, b", "last"]);
});

test("an IME's Enter and comma add nothing until it has finished", () => {
  openForm({ fields: [{ name: "tags", type: "tags" }] });
  fireEvent.compositionStart(field("Tags"));
  fireEvent.input(field("Tags"), { target: { value: "東京、" }, isComposing: true });
  fireEvent.keyDown(field("Tags"), { key: "Enter", isComposing: true });
  expect(chips()).toEqual([]);
  fireEvent.compositionEnd(field("Tags"));
  expect(chips()).toEqual(["東京"]);
});

test.each([
  [{ fields: [{ name: "tags", type: "tags", pattern: "^[a-z]+$" }] }],
  [
    z.object({
      tags: z.array(z.string().regex(/^[a-z]+$/)).meta({ "x-ui": { fieldType: "tags" } }),
    }),
  ],
])("an error in one tag is shown on the field", async (source) => {
  const { user, submit } = openForm(source);
  await user.type(field("Tags"), "ok,N0,");
  expect(await submit()).toBeUndefined();
  expect(Object.keys(shownErrors())).toEqual(["tags"]);
  await user.click(button("Remove N0"));
  expect(await submit()).toEqual({ tags: ["ok"] });
});

test("every tag comes back from a file as it was", async () => {
  const rows = [
    ["design", "nyc", "2024"],
    ["a, b"],
    ["a;b", "c|d"],
    [" x"],
    ["New York"],
    ["[1]"],
    ["=1"],
  ].map((tags) => ({ tags }));
  const csv = toCsv(schema, rows);
  expect(csv).toContain('"design, New York, 2024"');
  expect((await fromCsv(schema, csv)).rows).toEqual(rows);
  const found = runQuery(
    rows,
    { filters: { tags: { op: "anyOf", values: ["a, b"] } } },
    { schema },
  );
  expect(found.rows).toEqual([rows[1]]);
});

test("in a cell's editor, one Enter adds the tag and the next saves", async () => {
  const onCellEdit = vi.fn();
  render(<SchemaTable schema={schema} data={[{ id: 1, tags: ["a"] }]} onCellEdit={onCellEdit} />);
  await userEvent.click(screen.getByRole("button", { name: /^Edit/ }));
  await userEvent.type(await screen.findByRole("combobox", { name: "Tags" }), "b{Enter}");
  expect(onCellEdit).not.toHaveBeenCalled();
  await userEvent.keyboard("{Enter}");
  await waitFor(() => expect(JSON.stringify(onCellEdit.mock.lastCall)).toContain('["a","b"]'));
});

test("its value is a list of any texts", async () => {
  const typed = defineSchema({ fields: [{ name: "tags", type: "tags", options: ["a"], max: 2 }] });
  expectTypeOf<InferValue<typeof typed>>().toEqualTypeOf<{ tags?: string[] }>();
  expect(await compile(typed).validate({ tags: ["x", "y"] })).toEqual([]);
  expect(await compile(typed).validate({ tags: ["x", "y", "z"] })).toHaveLength(1);
});
