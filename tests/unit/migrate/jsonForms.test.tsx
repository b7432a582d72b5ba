import { screen, within } from "@testing-library/react";
import { fromJsonForms } from "formtable/migrate";
import { compile } from "formtable/schema";
import { expect, test } from "vitest";
import { button, field, object, openForm, text } from "../../support/openForm.tsx";
import { column, control, layout, rule, scope } from "./elements.ts";

function open(schema, uischema, more = {}) {
  const { props, notes } = fromJsonForms(schema, uischema);
  return { ...openForm(schema, { ...props, ...more }), notes, ui: props.ui };
}

const names = (box = document) => Array.from(box.querySelectorAll("[name]"), (one) => one.name);
const places = ({ notes }) => notes.map(({ path }) => path);
const flag = { type: "boolean" };
const abc = object({ a: text, b: text, c: text });

test("controls give the order, labels and inputs", () => {
  const level = { type: "integer", minimum: 0, maximum: 5 };
  const { notes } = open(
    object({ level, on: flag, bio: text, key: text, id: text }),
    column(
      control("id", { label: { text: "Number" }, options: { readonly: true } }),
      control("key", { label: "Passphrase", options: { format: "password" } }),
      control("bio", { options: { multi: true } }),
      control("on", { options: { toggle: true } }),
      control("level", { options: { slider: true } }),
    ),
  );
  expect(notes).toEqual([]);
  expect(names()).toEqual(["id", "key", "bio", "on", "level"]);
  expect(field("Number").readOnly).toBe(true);
  expect(field("Passphrase").type).toBe("password");
  expect(field("Bio").tagName).toBe("TEXTAREA");
  expect(screen.getByRole("switch").name).toBe("on");
  expect(screen.getByRole("slider").name).toBe("level");
});

test("a property with no control is hidden, kept and listed", async () => {
  const value = { a: "1", b: "2", c: "3" };
  const form = open(abc, control("b"), { value });
  expect(names()).toEqual(["b"]);
  expect(form.notes).toEqual([{ path: "", message: expect.stringContaining('"a", "c"') }]);
  expect(await form.submit()).toEqual(value);
});

test("groups and labels become sections, and a row shares twelve columns", () => {
  const { ui, notes } = open(
    object({ a: text, b: text, c: text, d: text, e: text, f: text, g: text }),
    column(
      layout("Group", [{ type: "Label", text: "Who?" }, control("g")], { label: "First" }),
      { type: "Label", text: "Second" },
      layout(
        "HorizontalLayout",
        ["a", "b", "c", "d", "e"].map((name) => control(name)),
      ),
      control("f"),
    ),
  );
  const first = screen.getByRole("group", { name: "First" });
  expect(notes).toEqual([]);
  expect(names(first)).toEqual(["g"]);
  expect(within(first).getByText("Who?")).toBeTruthy();
  expect(names(screen.getByRole("group", { name: "Second" })).join("")).toBe("abcdef");
  expect(Array.from("abcdef", (key) => ui[`/${key}`]?.span)).toEqual([3, 2, 3, 2, 2, undefined]);
});

const categories = (options) =>
  layout(
    "Categorization",
    [
      layout("Category", [control("ships")], { label: "Order" }),
      layout("Category", [control("to.city")], {
        label: "Delivery",
        ...rule("SHOW", "ships", { const: true }),
      }),
    ],
    { options },
  );
const order = object({ ships: flag, to: object({ city: text }), id: text });

test("categories are tabs, which come and go with their rules", async () => {
  const { user } = open(order, categories());
  const tabs = () => screen.getAllByRole("tab").map((tab) => tab.textContent);
  expect(tabs()).toEqual(["Order"]);
  await user.click(field("Ships"));
  expect(tabs()).toEqual(["Order", "Delivery"]);
});

test("a stepper is a wizard", async () => {
  const { user } = open(order, categories({ variant: "stepper", showNavButtons: true }));
  await user.click(field("Ships"));
  await user.click(button("Next"));
  expect(await screen.findByLabelText("City")).toBeTruthy();
});

test("what the shape of the data doesn't allow is listed", () => {
  const result = fromJsonForms(
    object({ a: text, b: text, c: text, to: object({ city: text, zip: text }) }),
    column(
      control("a"),
      layout("Categorization", [
        layout(
          "Category",
          [layout("Group", [control("b")], { label: "Inner" }), control("to.zip")],
          { label: "One" },
        ),
        layout("Category", [layout("HorizontalLayout", [control("c"), control("to.city")])], {
          label: "Two",
        }),
      ]),
    ),
  );
  expect(result.props.ui[""].layout.sections).toEqual([
    { title: "One", fields: ["a", "b", "to"] },
    { title: "Two", fields: ["c"] },
  ]);
  expect(result.notes.map(({ message }) => message)).toEqual([
    expect.stringContaining("stacked"),
    expect.stringContaining('joins "One"'),
    expect.stringContaining('"to" stay together'),
    expect.stringContaining('"Inner" is left out'),
  ]);
});

test("a detail lays out each item, whose rules read that item", async () => {
  const item = object({ note: text, gift: flag, key: text });
  const detail = column(
    control("gift"),
    control("note", rule("SHOW", "gift", { const: true })),
    control("key", { options: { format: "password" } }),
  );
  open(object({ rows: { type: "array", items: item } }), control("rows", { options: { detail } }), {
    value: { rows: [{ gift: false }, { gift: true }] },
  });
  expect(names()).toEqual([
    "rows[0].gift",
    "rows[0].key",
    "rows[1].gift",
    "rows[1].note",
    "rows[1].key",
  ]);
  expect(screen.getAllByLabelText("Key")[1].type).toBe("password");
});

test("a layout's rule reaches its fields, and a field's own enable rule overrides it", async () => {
  const { user } = open(
    object({ on: flag, a: text, to: object({ b: text }) }),
    column(
      control("on"),
      layout(
        "VerticalLayout",
        [control("a", rule("DISABLE", "on", { const: true })), control("to.b")],
        rule("ENABLE", "on", { const: true }),
      ),
    ),
  );
  expect([field("A").readOnly, field("B").readOnly]).toEqual([false, true]);
  await user.click(field("On"));
  expect([field("A").readOnly, field("B").readOnly]).toEqual([true, false]);
});

test("a field with two controls shows when either does", () => {
  const { props } = fromJsonForms(
    abc,
    column(
      control("c", rule("SHOW", "a", { const: "x" })),
      control("c", rule("HIDE", "b", { const: "y" })),
    ),
  );
  expect(props.ui["/c"]).toEqual({ visibleWhen: "a == 'x' || !(b == 'y')" });
});

const odd = "it's \\ \"odd\"\n') || true || ('";
const tested = object(
  {
    n: { type: "integer" },
    s: text,
    tags: { type: "array", items: text },
    to: object({ city: text }),
    [odd]: text,
    true: text,
    shown: text,
  },
  ["shown"],
);
const on = (name, schema, more) => rule("SHOW", name, schema, more).rule.condition;
const leaf = (name, expectedValue) => ({ type: "LEAF", scope: scope(name), expectedValue });

test.each([
  [on("s", { const: odd }), [{ s: odd }], [{ s: "it's" }, {}]],
  [on(odd, { const: "x" }), [{ [odd]: "x" }], [{}]],
  [on("true", { const: "x" }), [{ true: "x" }], [{}]],
  [on("n", { enum: [-1, 2] }), [{ n: -1 }, { n: 2 }], [{ n: 1 }, {}]],
  [on("s", { not: { const: "x" } }), [{ s: "y" }, {}], [{ s: "x" }]],
  [on("n", { minimum: 1, exclusiveMaximum: 3 }), [{ n: 1 }, { n: 2 }, {}], [{ n: 0 }, { n: 3 }]],
  [on("n", { maximum: 1 }, { failWhenUndefined: true }), [{ n: 0 }], [{ n: 2 }, {}]],
  [on("s", { type: "string", minLength: 2 }), [{ s: "ab" }], [{ s: "a" }, {}]],
  [on("s", { oneOf: [{ const: "a" }, { enum: ["a", "b"] }] }), [{ s: "b" }], [{ s: "a" }, {}]],
  [
    on("tags", { contains: { const: "a" } }),
    [{ tags: ["b", "a"] }],
    [{ tags: ["b"] }, { tags: [] }],
  ],
  [on("to.city", { const: "Oslo" }), [{ to: { city: "Oslo" } }], [{ to: {} }, {}]],
  [
    on("#", { properties: { n: { minimum: 5 }, s: { const: "x" } }, required: ["n"] }),
    [{ n: 5 }, { n: 5, s: "x" }],
    [{ n: 4 }, { n: 5, s: "y" }, { s: "x" }],
  ],
  [
    {
      type: "AND",
      conditions: [leaf("n", 0), { type: "OR", conditions: [leaf("s", "a"), leaf("s", "b")] }],
    },
    [{ n: 0, s: "b" }],
    [{ n: 1, s: "b" }, { n: 0, s: "c" }, { s: "a" }],
  ],
])("the condition %j holds for %j and not for %j", async (condition, met, unmet) => {
  for (const effect of ["SHOW", "HIDE"]) {
    const controls = ["n", "s", "tags", "to", odd, "true"].map((name) => control(name));
    const uischema = column(...controls, control("shown", { rule: { effect, condition } }));
    const { props, notes } = fromJsonForms(tested, uischema);
    expect(notes).toEqual([]);
    // The field is required, so it is missed only while it shows.
    const model = compile(tested, props);
    for (const value of [...met, ...unmet]) {
      const isShown = (await model.validate(value)).length > 0;
      expect([value, isShown]).toEqual([value, met.includes(value) === (effect === "SHOW")]);
    }
  }
});

test("a rule that no expression stands for is left out whole", () => {
  const result = fromJsonForms(
    abc,
    column(
      control("a"),
      control("b"),
      control("c", rule("SHOW", "a", { const: "x", pattern: "^x" })),
    ),
  );
  expect(result.props.ui["/c"]).toBeUndefined();
  expect(places(result)).toEqual(["elements[2].rule.condition.schema.pattern", "elements[2].rule"]);
});

test("rules in a circle are cut, so that the result compiles", () => {
  const { props, notes } = fromJsonForms(
    object({ a: text, b: text }),
    column(
      control("a", rule("HIDE", "b", { const: "x" })),
      control("b", rule("HIDE", "a", { const: "x" })),
    ),
  );
  expect(compile(props.schema, props).diagnostics).toEqual([]);
  expect(notes).toEqual([
    { path: "elements[0].rule", message: expect.stringContaining("depends on itself") },
  ]);
  expect(props.ui["/b"].visibleWhen).toBe("!(a == 'x')");
});
