import { render, screen } from "@testing-library/react";
import { SchemaForm } from "formtable";
import { dialectOf, fromJsonForms, fromRjsf } from "formtable/migrate";
import { expect, test } from "vitest";
import { button, field, object, openForm, text } from "../../support/openForm.tsx";

function open(schema, uiSchema, more = {}) {
  const { props, notes } = fromRjsf(schema, uiSchema);
  return { ...openForm(schema, { ...props, ...more }), notes };
}

const names = () => Array.from(document.querySelectorAll("[name]"), (one) => one.name);
const places = ({ notes }) => notes.map(({ path }) => path);
const list = (items) => ({ type: "array", items });
const masked = { "ui:widget": "password" };

test("the result spreads onto a form", () => {
  const { props, notes } = fromRjsf(object({ bio: text }), {
    "ui:submitButtonOptions": { submitText: "Join" },
    bio: {
      "ui:title": "About you",
      "ui:description": "A line or two.",
      "ui:help": "Others can read it.",
      "ui:options": { widget: "textarea", rows: 12, placeholder: "Hello", autocomplete: "off" },
    },
  });
  render(<SchemaForm {...props} />);
  expect(notes).toEqual([]);
  expect(field("About you")).toMatchObject({ tagName: "TEXTAREA", placeholder: "Hello" });
  expect(field("About you").getAttribute("autocomplete")).toBe("off");
  expect(screen.getByText("A line or two.")).toBeTruthy();
  expect(props.ui["/bio"]).toMatchObject({ tooltip: "Others can read it.", extent: "high" });
  expect(button("Join").type).toBe("submit");
});

test.each([
  masked,
  { "ui:options": { widget: "password" } },
  { "ui:options": { inputType: "password" } },
  { "ui:widget": "text", "ui:inputType": "password" },
  { "ui:widget": "myInput", "ui:inputType": "password" },
  { "ui:widget": "PasswordWidget" },
  { "ui:widget": { component: "password" } },
  { "ui:widget": function StrongPassword() {} },
  { "ui:field": "passwordWithMeter" },
])("a password is masked under %j", (key) => {
  open(object({ key: text }), { key });
  expect(field("Key").type).toBe("password");
});

test("a password is masked in items, entries, branches, conditions and definitions", () => {
  const login = object({ key: text });
  const schema = object(
    {
      rows: list(login),
      pair: list([text, text]),
      vault: object({ owner: text }, [], { additionalProperties: text }),
      auth: { oneOf: [object({ token: text }, ["token"]), object({ user: text }, ["user"])] },
      main: { $ref: "#/definitions/login" },
    },
    [],
    { definitions: { login }, dependencies: { main: { properties: { extra: text } } } },
  );
  const value = {
    rows: [{ key: "secret 1" }],
    pair: ["plain 1", "secret 2"],
    vault: { owner: "plain 2", db: "secret 3" },
    auth: { token: "secret 4" },
    main: { key: "secret 5" },
    extra: "secret 6",
  };
  const uiSchema = {
    "ui:definitions": { "#/definitions/login": { key: masked } },
    rows: { items: { key: masked } },
    pair: { items: [{}, masked] },
    vault: { additionalProperties: masked },
    auth: { oneOf: [{ token: masked }, {}] },
    extra: masked,
  };
  expect(open(schema, uiSchema, { value }).notes).toEqual([]);
  const typesOf = (pattern) => screen.getAllByDisplayValue(pattern).map(({ type }) => type);
  expect(typesOf(/^secret/)).toEqual(Array(6).fill("password"));
  expect(typesOf(/^plain/)).toEqual(["text", "text"]);
});

test("a password that is no string is hidden, and one in the schema stays masked", async () => {
  const schema = object({ pin: { type: "integer" }, key: { ...text, format: "password" } });
  const uiSchema = { pin: masked, key: { "ui:widget": "textarea" } };
  const form = open(schema, uiSchema, { value: { pin: 1234 } });
  expect(names()).toEqual(["key"]);
  expect(field("Key").type).toBe("password");
  expect(places(form)).toEqual(["pin.ui:widget", "key.ui:widget"]);
  expect(await form.submit()).toEqual({ pin: 1234 });
});

test("a recursive definition is followed some way, and says so", () => {
  const node = object({ key: text, next: { $ref: "#/$defs/node" } });
  const { props, notes } = fromRjsf(
    object({ top: { $ref: "#/$defs/node" } }, [], { $defs: { node } }),
    {
      "ui:definitions": { "#/$defs/node": { key: masked }, "#/$defs/gone": {} },
    },
  );
  expect(props.ui["/top/next/next/next/key"]).toEqual({ widget: "password" });
  expect(notes.map(({ message }) => message)).toEqual([
    expect.stringContaining("only its first levels"),
    expect.stringContaining("No field"),
  ]);
});

test("fields come in the order given, with the rest at the star", () => {
  const schema = object({ a: text, b: text, c: text, d: text });
  const form = open(schema, { "ui:order": ["d", "*", "gone", "a"] });
  expect(names()).toEqual(["d", "b", "c", "a"]);
  expect(places(form)).toEqual(["ui:order[2]"]);
});

test("hidden, read-only and disabled fields are sent as they were", async () => {
  const value = { id: "7", a: "x", b: "y", pair: ["p"] };
  const hidden = { "ui:widget": "hidden" };
  const form = open(
    object({ id: text, a: text, b: text, pair: list([text]) }),
    { id: hidden, pair: hidden, a: { "ui:readonly": true }, b: { "ui:disabled": true } },
    { value },
  );
  expect(names()).toEqual(["a", "b"]);
  expect([field("A").readOnly, field("B").readOnly]).toEqual([true, true]);
  expect(await form.submit()).toEqual(value);
});

test("options take their names and order, and send their values", async () => {
  const form = open(
    object({
      size: { type: ["integer", "null"], enum: [null, 1, 2] },
      tone: { enum: ["r", "g", "b"] },
      agreed: { type: "boolean" },
    }),
    {
      size: { "ui:enumNames": ["Any", "Small", "Large"] },
      tone: { "ui:enumNames": { r: "Red", b: "Blue" }, "ui:enumOrder": ["b", "*"] },
      agreed: { "ui:widget": "radio", "ui:enumNames": ["Gladly", "Never"] },
    },
  );
  const labels = (name) => Array.from(field(name).options, (option) => option.text);
  expect(labels("Size")).toEqual(["Any", "Small", "Large"]);
  expect(labels("Tone").slice(1)).toEqual(["Blue", "Red", "g"]);
  await form.user.selectOptions(field("Size"), "Large");
  await form.user.click(field("Never"));
  expect(await form.submit()).toEqual({ size: 2, agreed: false });
  expect(form.notes).toEqual([]);
});

test("a list loses the buttons that it, or the global options, switch off", () => {
  const off = { addable: false, orderable: false, copyable: false, removable: false };
  open(
    object({ tags: list(text) }),
    { "ui:globalOptions": off, tags: { "ui:removable": true } },
    { value: { tags: ["a", "b"] } },
  );
  const labels = screen.getAllByRole("button").map((one) => one.ariaLabel ?? one.textContent);
  expect(labels.map((label) => label.split(" ")[0])).toEqual(["Remove", "Remove", "Submit"]);
});

test("odd keys and keys like keywords are properties like any other", () => {
  const schema = JSON.parse('{"properties":{"__proto__":{},"a/b~":{},"items":{},"*":{}}}');
  const title = '{"ui:title":"T"}';
  const result = fromRjsf(
    schema,
    JSON.parse(`{"__proto__":${title},"a/b~":${title},"items":${title},"*":${title}}`),
  );
  expect(Object.keys(result.props.ui)).toEqual(["/__proto__", "/a~1b~0", "/items"]);
  expect(places(result)).toEqual(["*"]);
});

test("what can't be carried over is listed with its place and what to do", () => {
  const { props, notes } = fromRjsf(object({ name: text, age: { type: "integer" } }), {
    nmae: masked,
    name: { "ui:widget": "stars", "ui:title": 5 },
    age: { "ui:widget": "range" },
  });
  expect(props.ui).toEqual({});
  expect(notes).toEqual([
    { path: "nmae", message: 'The schema has no property "nmae" here. Did you mean "name"?' },
    { path: "name.ui:widget", message: expect.stringContaining("`widgets`") },
    { path: "name.ui:title", message: "Expected text, not 5." },
    { path: "age.ui:widget", message: expect.stringContaining('"minimum" and a "maximum"') },
  ]);
});

test("other documents come from refs, which are handed on", () => {
  const refs = { "login.json": object({ key: text }) };
  const { props } = fromRjsf({ $ref: "login.json" }, { key: masked }, { refs });
  render(<SchemaForm {...props} />);
  expect(field("Key").type).toBe("password");
});

test("bad input is an error that names the cause", () => {
  const schema = object({ a: { $ref: "#" } });
  const control = { type: "Control", scope: "#" };
  const circle = {};
  circle.a = circle;
  expect(() => fromRjsf(schema, "{}")).toThrow("parse it first");
  expect(() => fromRjsf(schema, [])).toThrow("an object, not a list");
  expect(() => fromRjsf(schema, control)).toThrow("Use fromJsonForms");
  expect(() => fromJsonForms(schema, { a: masked })).toThrow("Use fromRjsf");
  expect(() => fromRjsf({ a: masked }, schema)).toThrow("The JSON Schema comes first");
  expect(() => fromRjsf(schema, circle)).toThrow("contains itself");
  expect(() => fromRjsf({ type: "strnig" }, {})).toThrow('"strnig"');
});

test.each([
  [{ type: { "ui:widget": "radio" } }, "rjsf"],
  [{ pair: { items: [masked] } }, "rjsf"],
  [{ type: "Group", elements: [] }, "jsonForms"],
  [{ properties: { a: { ...text, ...masked } } }, undefined],
  [{ type: "user", scope: "read" }, undefined],
  [null, undefined],
])("the dialect of %j is %s", (uiSchema, dialect) => {
  expect(dialectOf(uiSchema)).toBe(dialect);
});
