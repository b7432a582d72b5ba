import { screen } from "@testing-library/react";
import { expect, test } from "vitest";
import * as z from "zod";
import {
  button,
  field,
  object,
  openForm,
  settle,
  shownErrors,
  text,
} from "../../../tests/support/openForm.tsx";

const listOf = (items, rest = {}) => ({ type: "array", items, ...rest });
const valuesOf = (pattern) => screen.getAllByLabelText(pattern).map((input) => input.value);

test("lists of scalars keep empty and zero items through removing and moving", async () => {
  const schema = object({ tags: listOf(text), nums: listOf({ type: "number" }) });
  const { user, submit } = openForm(schema, { value: { tags: ["a", "", "c"], nums: [0, 1] } });
  expect(valuesOf(/^Tags \d/)).toEqual(["a", "", "c"]);
  expect(valuesOf(/^Nums \d/)).toEqual(["0", "1"]);
  await user.click(button("Remove Tags 1"));
  expect(button("Remove Tags 1")).toHaveFocus();
  await user.click(button("Move Tags 2 up"));
  expect(button("Move Tags 1 up")).toHaveFocus();
  expect(await submit()).toStrictEqual({ tags: ["c", ""], nums: [0, 1] });
});

test("an error and unreadable text follow their row", async () => {
  const schema = object({ nums: listOf({ type: "number", maximum: 5 }) });
  const { user, submit } = openForm(schema, { value: { nums: [1, 9, 2] } });
  await user.type(field("Nums 3"), "x");
  await submit();
  await user.click(button("Move Nums 2 up"));
  await user.click(button("Move Nums 3 up"));
  await settle();
  expect(valuesOf(/^Nums \d/)).toEqual(["9", "2x", "1"]);
  expect(Object.keys(shownErrors())).toEqual(["nums[0]", "nums[1]"]);
});

test("rows are added and duplicated up to the limit, and each takes the focus", async () => {
  const line = object({ id: text, qty: { type: "integer", default: 1 } });
  const { user, submit } = openForm(object({ lines: listOf(line, { maxItems: 2 }) }));
  await user.click(button("Add to Lines"));
  await user.keyboard("a");
  await user.click(button("Duplicate Lines 1"));
  await user.keyboard("{End}b");
  await user.click(button("Add to Lines"));
  expect(await submit()).toStrictEqual({
    lines: [
      { id: "a", qty: 1 },
      { id: "ab", qty: 1 },
    ],
  });
});

test("a row left blank is asked for, not sent as a hole", async () => {
  const { user, submit } = openForm(object({ tags: listOf(text) }));
  await user.click(button("Add to Tags"));
  expect(await submit()).toBeUndefined();
  expect(shownErrors()).toEqual({ "tags[0]": "This field is required" });
  await user.click(button("Remove Tags 1"));
  expect(await submit()).toStrictEqual({});
});

test("line items in table mode have a column a field", async () => {
  const of = {
    fields: [
      { name: "item", required: true },
      { name: "qty", type: "integer" },
    ],
  };
  const schema = {
    fields: [{ name: "lines", type: "list", required: true, display: "table", of }],
  };
  const { user, submit } = openForm(schema);
  expect(screen.getByRole("columnheader", { name: "Qty" })).toBeVisible();
  expect(screen.getByRole("columnheader", { name: "Qty" })).not.toHaveAttribute("data-required");
  expect(screen.getByRole("columnheader", { name: "Item" })).toHaveAttribute("data-required");
  await user.type(field("Item"), "Nail{Tab}3");
  expect(await submit()).toStrictEqual({ lines: [{ item: "Nail", qty: 3 }] });
});

test("a tuple has fixed places, and a dependent schema adds a required field", async () => {
  const xy = { type: "array", prefixItems: [{ type: "number" }, { type: "number" }], items: false };
  const dependentSchemas = { gift: object({ to: text }, ["to"]) };
  const { user, submit } = openForm(object({ xy, gift: text }, [], { dependentSchemas }));
  expect(screen.queryByRole("button", { name: /Add/ })).toBeNull();
  expect(screen.queryByLabelText("To")).toBeNull();
  await user.type(field("Xy 1"), "1{Tab}2{Tab}book");
  await submit();
  expect(shownErrors()).toEqual({ to: "This field is required" });
  await user.keyboard("you");
  expect(await submit()).toStrictEqual({ xy: [1, 2], gift: "book", to: "you" });
});

test("a map's key is renamed in place, and a clash loses neither value", async () => {
  const schema = object({ env: { type: "object", additionalProperties: text } });
  const { user, submit } = openForm(schema, { value: { env: { a: "1", ab: "2", c: "3" } } });
  await user.type(field("Name of a"), "b");
  expect(await submit()).toBeUndefined();
  expect(document.activeElement).toHaveAccessibleDescription("Another entry has this name");
  await user.keyboard("{End}.x");
  await user.click(button("Add entry"));
  await user.keyboard("__proto__{Tab}4");
  expect(JSON.stringify(await submit())).toBe(
    '{"env":{"ab.x":"1","ab":"2","c":"3","__proto__":"4"}}',
  );
});

test("an entry with a value needs a name, and an untouched new one is ignored", async () => {
  const { user, submit } = openForm({ type: "object", additionalProperties: text });
  await user.click(button("Add entry"));
  expect(await submit()).toStrictEqual({});
  await user.type(field("New entry"), "v");
  expect(await submit()).toBeUndefined();
  expect(field("Name of New entry")).toHaveAccessibleDescription("Give this entry a name");
});

const Person = z.object({
  name: z.string().optional(),
  boss: z.lazy(() => Person).optional(),
});

test.for([
  ["JSON Schema", object({ name: text, boss: { $ref: "#" } })],
  ["Zod", Person],
])("recursion in %s opens a level at a time", async ([, schema]) => {
  const { user, submit } = openForm(schema);
  expect(valuesOf("Name")).toHaveLength(1);
  await user.click(button("Add Boss"));
  await user.keyboard("one");
  await user.click(button("Add Boss"));
  await user.keyboard("two");
  expect(await submit()).toStrictEqual({ boss: { name: "one", boss: { name: "two" } } });
  await user.click(screen.getAllByRole("button", { name: "Remove Boss" })[1]);
  expect(await submit()).toStrictEqual({ boss: { name: "one" } });
});

test("required objects that multiply don't blow the form up", async () => {
  const $defs = { d40: text };
  for (let level = 0; level < 40; level++) {
    const next = { $ref: `#/$defs/d${level + 1}` };
    $defs[`d${level}`] = object({ l: next, r: next }, ["l", "r"]);
  }
  const { submit } = openForm({ $ref: "#/$defs/d0", $defs });
  expect(screen.getAllByRole("group").length).toBeLessThan(500);
  expect(await submit()).toBeUndefined();
});

test("the root may be a list or a scalar", async () => {
  const list = openForm(listOf({ type: "integer" }), { value: [1] });
  await list.user.click(button(/^Add/));
  await list.user.keyboard("2");
  expect(await list.submit()).toStrictEqual([1, 2]);
  list.unmount();

  const scalar = openForm({ ...text, title: "Motto", minLength: 3 });
  await scalar.user.type(field("Motto"), "ab");
  expect(await scalar.submit()).toBeUndefined();
  expect(field("Motto")).toHaveAccessibleDescription("Enter at least 3 characters");
  await scalar.user.keyboard("{End}c");
  expect(await scalar.submit()).toBe("abc");
});

test("a set of choices is checkboxes", async () => {
  const days = listOf({ enum: ["mon", "tue"] }, { uniqueItems: true });
  const { user, submit } = openForm(object({ days }));
  await user.click(field("tue"));
  expect(await submit()).toStrictEqual({ days: ["tue"] });
});

test.for([
  [
    ["c", "a"],
    ["c", "a", "b"],
  ],
  [
    ["c", "*", "a"],
    ["c", "b", "a"],
  ],
])("the order %j draws %j", ([order, names]) => {
  openForm(object({ a: text, b: text, c: text }), { ui: { "": { order } } });
  expect(screen.getAllByRole("textbox").map((input) => input.name)).toEqual(names);
});

test.for([
  [{ canAdd: false }, ["Move L 1 up", "Move L 1 down", "Remove L 1"]],
  [{ canMove: false, canDuplicate: false }, ["Remove L 1", "Add to L"]],
  [{ canRemove: false, canMove: false }, ["Duplicate L 1", "Add to L"]],
])("a list with %j has the buttons %j", ([hints, names]) => {
  openForm(
    { fields: [{ name: "l", of: {} }] },
    { ui: { "/l": hints }, value: { l: ["a"] }, children: null },
  );
  expect(screen.getAllByRole("button").map((one) => one.getAttribute("aria-label"))).toEqual(names);
});

test("a map's buttons can be turned off", () => {
  const map = {
    type: "object",
    additionalProperties: text,
    "x-ui": { canAdd: false, canRemove: false },
  };
  openForm(map, { value: { a: "b" }, children: null });
  expect(field("a")).toHaveValue("b");
  expect(screen.queryAllByRole("button")).toEqual([]);
});
