import { fireEvent, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import {
  button,
  field,
  object,
  openForm,
  shownErrors,
  text,
} from "../../../tests/support/openForm.tsx";

const shipping = object(
  { name: text, ship: object({ city: text, country: { ...text, default: "NO" } }, ["city"]) },
  ["name"],
);

test("an optional object is left out while it holds only a default or erased text", async () => {
  const { user, submit } = openForm(shipping);
  expect(field("Country")).toHaveAttribute("placeholder", "NO");
  await user.type(field("Name"), "A");
  expect(await submit()).toStrictEqual({ name: "A" });
  await user.type(field("City"), "Oslo");
  expect(await submit()).toStrictEqual({ name: "A", ship: { city: "Oslo", country: "NO" } });
  await user.clear(field("City"));
  expect(await submit()).toStrictEqual({ name: "A" });
});

test("changing a default makes the optional object real", async () => {
  const { user, submit } = openForm(shipping, { defaultValues: { name: "A" } });
  await user.type(field("Country"), "R");
  await submit();
  expect(shownErrors()).toEqual({ "ship.city": "This field is required" });
});

test("the schema decides what a cleared field becomes", async () => {
  const schema = object(
    { mail: { ...text, format: "email" }, nick: { type: ["string", "null"] }, name: text },
    ["name"],
  );
  const { user, submit } = openForm(schema, { value: { mail: "a@b.co", nick: "n", name: "N" } });
  for (const label of ["Mail", "Nick", "Name"]) await user.clear(field(label));
  await submit();
  expect(shownErrors()).toEqual({ name: "This field is required" });
  await user.type(field("Name"), "M");
  expect(await submit()).toStrictEqual({ nick: null, name: "M" });
});

test("what was not touched comes back exactly, in its order, with no default poured in", async () => {
  const schema = object({
    a: text,
    empty: text,
    none: { type: ["string", "null"] },
    lines: text,
    at: { ...text, format: "date-time" },
    clock: { ...text, format: "time" },
    group: object({ x: { ...text, default: "d" } }),
    list: { type: "array", items: text },
    filled: { ...text, default: "poured" },
  });
  const value = {
    unknown: { "a.b": [1, { "": null }] },
    lines: " one\r\ntwo ",
    empty: "",
    none: null,
    at: "2025-03-01T09:00:00.123456+05:30",
    clock: "09:00:00+02:00",
    group: {},
    list: [],
    a: "1",
  };
  const { user, submit } = openForm(schema, { value });
  expect(field("Lines").tagName).toBe("TEXTAREA");
  await user.click(field("At"));
  await user.type(field("A"), "2");
  expect(JSON.stringify(await submit())).toBe(JSON.stringify({ ...value, a: "12" }));
});

test("editing text keeps its kind of line break, and editing a time keeps its offset", async () => {
  const schema = object({ note: text, clock: { ...text, format: "time" } });
  const { user, submit } = openForm(schema, { value: { note: "a\r\nb", clock: "09:00:00+02:00" } });
  await user.type(field("Note"), "c");
  fireEvent.change(field("Clock"), { target: { value: "10:30" } });
  expect(await submit()).toStrictEqual({ note: "a\r\nbc", clock: "10:30:00+02:00" });
});

test("keys that react-hook-form would misread keep their names and their errors", async () => {
  const keys = [
    "app.io/name",
    "a[0]",
    "x,y",
    "0",
    "",
    "constructor",
    "__proto__",
    "root",
    "it's",
    "~1",
  ];
  const properties = Object.fromEntries(keys.map((key, at) => [key, { ...text, title: `F${at}` }]));
  const { user, submit } = openForm(object(properties, keys));
  for (const index of Object.keys(properties).map((key) => keys.indexOf(key))) {
    expect(await submit()).toBeUndefined();
    expect(field(`F${index}`)).toHaveFocus();
    await user.keyboard(`v${index}`);
  }
  const payload = await submit();
  expect(new Map(Object.entries(payload))).toEqual(new Map(keys.map((key, at) => [key, `v${at}`])));
  expect(Object.getPrototypeOf(payload)).toBe(Object.prototype);
});

test("a loaded __proto__ key pollutes nothing and comes back", async () => {
  const value = JSON.parse('{"__proto__":{"polluted":true},"a":"1"}');
  const { submit } = openForm(object({ a: text }), { value });
  expect(JSON.stringify(await submit())).toBe(JSON.stringify(value));
  expect({}.polluted).toBeUndefined();
});

test.for([[0], ["0"], [false], [null], [""]])("the option %j keeps its type", async ([wanted]) => {
  const values = [0, "0", false, null, ""];
  const { user, submit } = openForm(object({ v: { enum: values } }));
  await user.selectOptions(field("V"), field("V").options[values.indexOf(wanted) + 1]);
  expect(await submit()).toStrictEqual({ v: wanted });
});

test("a required checkbox may stay false, and a constant one must be ticked", async () => {
  const schema = object({ news: { type: "boolean" }, terms: { const: true } }, ["news", "terms"]);
  const { user, submit } = openForm(schema);
  await submit();
  expect(shownErrors()).toEqual({ terms: "Tick this box to continue" });
  await user.click(field("Terms"));
  expect(await submit()).toStrictEqual({ news: false, terms: true });
});

test("decimals are typed key by key, and an erased number is no number", async () => {
  const schema = object({ rate: { type: "number" }, qty: { type: "integer" } }, ["rate"]);
  const { user, submit } = openForm(schema);
  await user.type(field("Rate"), "-0.050");
  expect(field("Rate")).toHaveValue("-0.050");
  await user.type(field("Qty"), "3{Backspace}");
  expect(await submit()).toStrictEqual({ rate: -0.05 });
});

test("numbers are read in the form's locale", async () => {
  const { user, submit } = openForm(object({ rate: { type: "number" } }), { locale: "de-DE" });
  await user.type(field("Rate"), "1,5");
  expect(await submit()).toStrictEqual({ rate: 1.5 });
});

test("text that can't be read blocks the submit, even in an optional field", async () => {
  const { user, submit, ref } = openForm(object({ group: object({ qty: { type: "number" } }) }));
  await user.type(field("Qty"), "abc");
  expect(ref.current.isDirty()).toBe(true);
  expect(await submit()).toBeUndefined();
  expect(shownErrors()["group.qty"]).toMatch(/number/);
  expect(field("Qty")).toHaveValue("abc");
  await user.clear(field("Qty"));
  expect(await submit()).toStrictEqual({});
});

test("an hour that a zone skips is an error on its field", async () => {
  const schema = { fields: [{ name: "at", type: "datetime", timezone: "America/New_York" }] };
  const { submit } = openForm(schema);
  fireEvent.change(field("At"), { target: { value: "2025-03-09T02:30" } });
  expect(await submit()).toBeUndefined();
  expect(Object.keys(shownErrors())).toEqual(["at"]);
});

test("a value of the wrong type is shown, refused, and can be mended or cleared", async () => {
  const schema = object({ age: { type: "integer" }, home: object({ city: text }) });
  const { user, submit } = openForm(schema, { value: { age: "4x", home: "Oslo" } });
  expect(await submit()).toBeUndefined();
  expect(Object.keys(shownErrors())).toEqual(["age", "home"]);
  await user.type(field("Age"), "{Backspace}2");
  await user.click(screen.getAllByRole("button", { name: "Clear" })[1]);
  await user.type(field("City"), "Bern");
  expect(await submit()).toStrictEqual({ age: 42, home: { city: "Bern" } });
});

test("a value outside the options is shown and flagged", async () => {
  const { submit } = openForm(object({ plan: { enum: ["a", "b"] } }), { value: { plan: "gone" } });
  expect(field("Plan")).toHaveDisplayValue(/gone/);
  await submit();
  expect(shownErrors()).toEqual({ plan: "Choose one of the options" });
});

test("a forbidden key is put on show when it is refused, and can be removed", async () => {
  const schema = object({ a: text }, [], { additionalProperties: false });
  const { user, submit } = openForm(schema, { value: { a: "1", stray: 5 } });
  expect(await submit()).toBeUndefined();
  expect(shownErrors()).toEqual({ stray: "This entry is not allowed here" });
  await user.click(button("Remove stray"));
  expect(await submit()).toStrictEqual({ a: "1" });
});

test("an error that belongs to no field shows in the summary, which takes the focus", async () => {
  const either = { anyOf: [{ required: ["mail"] }, { required: ["fax"] }] };
  const { submit } = openForm(object({ mail: text, fax: text }, [], either));
  await submit();
  expect(screen.getByRole("alert")).toHaveTextContent("Fill in at least one of these: Mail, Fax");
  expect(screen.getByRole("alert")).toHaveFocus();
});

test("a new record needs no value for a read-only field", async () => {
  const { submit } = openForm(object({ id: { type: "integer", readOnly: true } }, ["id"]));
  expect(await submit()).toStrictEqual({});
});

test("titles, descriptions and values stay text", () => {
  const markup = '<img src="x" onerror="alert(1)">';
  openForm(object({ a: { ...text, title: markup, description: markup } }), {
    value: { a: markup },
  });
  expect(field(markup)).toHaveValue(markup);
  expect(document.querySelector("img")).toBeNull();
});

test("a loaded optional object can be removed whatever it holds", async () => {
  const schema = object({ box: object({ x: text, on: { type: "boolean" } }, ["x"]) });
  const { user, submit } = openForm(schema, { value: { box: { x: "1", on: false } } });
  await user.click(button("Remove Box"));
  expect(await submit()).toStrictEqual({});
});
