import { act, screen } from "@testing-library/react";
import { compile, toJsonSchema } from "formtable/schema";
import { describe, expect, test } from "vitest";
import {
  button,
  field,
  object,
  openForm,
  settle,
  shownErrors,
  text,
} from "../../../tests/support/openForm.js";
import * as z from "zod";

const required = "This field is required";
const number = { type: "number" };

describe("identity", () => {
  const id = z.uuid().default(() => crypto.randomUUID());

  test("a default's function runs for each new row and record", async () => {
    const { user, ref, submit } = openForm(z.object({ id, l: z.array(z.object({ id })) }));
    await user.click(button("Add to L"));
    await user.click(button("Add to L"));
    await user.click(button("Duplicate L 1"));
    const first = await submit();
    act(() => ref.current.resetValue());
    const second = await submit();
    act(() => ref.current.form.reset());
    const ids = [first, ...first.l, second, await submit()].map((one) => one.id);
    expect(new Set(ids).size).toBe(6);
  });

  test("a random default is not published as the default", () => {
    const { properties } = toJsonSchema(z.object({ id, n: z.number().default(1) }));
    expect(Object.keys(properties.id).toSorted()).toEqual(["format", "pattern", "type"]);
    expect(properties.n).toEqual({ type: "number", default: 1 });
  });

  test.for([
    ["undeclared", {}],
    ["read-only", { id: { ...number, readOnly: true } }],
    ["hidden", { id: { "x-ui": { widget: "hidden" } } }],
  ])("a duplicate has no %s id, at any depth", async ([, own]) => {
    const rows = (more) => ({ type: "array", items: object({ ...own, n: text, ...more }) });
    const row = { id: 1, n: "a", parts: [{ id: 2, n: "b" }] };
    const { user, submit } = openForm(object({ l: rows({ parts: rows() }) }), {
      value: { l: [row] },
    });
    await user.click(button("Duplicate L 1"));
    expect(await submit()).toEqual({ l: [row, { n: "a", parts: [{ n: "b" }] }] });
  });
});

describe("defaults", () => {
  const plan = { enum: ["free", "pro"] };
  const price = (amount) => ({ price: { ...number, default: amount } });
  const is = (name) => ({ plan: { const: name } });
  const plans = {
    dependencies: object({ plan }, [], {
      dependencies: {
        plan: {
          oneOf: [
            { properties: { ...is("free"), ...price(0) } },
            { properties: { ...is("pro"), ...price(9) } },
          ],
        },
      },
    }),
    if: object({ plan }, [], {
      if: object(is("pro"), ["plan"]),
      then: { properties: price(9) },
      else: { properties: price(0) },
    }),
  };

  test.for(Object.entries(plans))(
    "under %s, an untouched default follows the branch",
    async ([, schema]) => {
      const { user, submit } = openForm(schema);
      await user.selectOptions(field("Plan"), "free");
      await user.selectOptions(field("Plan"), "pro");
      expect(field("Price")).toHaveValue("9");
      expect(await submit()).toEqual({ plan: "pro", price: 9 });
      await user.type(field("Price"), "9");
      await user.selectOptions(field("Plan"), "free");
      expect(await submit()).toEqual({ plan: "free", price: 99 });
    },
  );

  test("a default that Zod will fill in is shown", async () => {
    const schema = z.object({
      on: z.boolean().default(true),
      size: z.enum(["S", "M"]).default("M"),
    });
    const { user, submit } = openForm(schema, { value: {} });
    expect(field("On")).toBeChecked();
    expect(field("Size")).toHaveDisplayValue("M");
    expect(await submit()).toEqual({ on: true, size: "M" });
    await user.selectOptions(field("Size"), "");
    expect(field("Size")).toHaveDisplayValue("M");
  });

  test("an untouched optional object looks empty, and shows its defaults once it is sent", async () => {
    const { user, submit } = openForm(
      object({
        box: object({
          name: text,
          size: { ...text, default: "M" },
          lid: { type: "boolean", default: true },
        }),
      }),
    );
    expect([field("Size").value, field("Size").placeholder, field("Lid").checked]).toEqual([
      "",
      "M",
      false,
    ]);
    expect(await submit()).toEqual({});
    await user.type(field("Name"), "a");
    expect([field("Size").value, field("Lid").checked]).toEqual(["M", true]);
    expect(await submit()).toEqual({ box: { name: "a", size: "M", lid: true } });
    await user.clear(field("Name"));
    expect([field("Size").value, field("Lid").checked]).toEqual(["", false]);
  });

  test("an untouched optional union shows no branch", async () => {
    const { submit } = openForm(
      object({ pay: { oneOf: [object({ iban: text }), object({ card: text })] } }),
    );
    expect(field("Pay type")).toHaveDisplayValue("Not set");
    expect(await submit()).toEqual({});
  });
});

describe("nothing is answered for the user", () => {
  test("a constant must be typed", async () => {
    const { user, submit } = openForm({
      fields: [{ name: "sure", type: "text", const: "DELETE", required: true }],
    });
    expect(await submit()).toBeUndefined();
    await user.type(field("Sure"), "DELETE");
    expect(await submit()).toEqual({ sure: "DELETE" });
  });

  test("a required union's tag must be picked", async () => {
    const answer = { oneOf: ["yes", "no"].map((tag) => object({ tag: { const: tag } }, ["tag"])) };
    const { user, submit } = openForm(object({ answer }, ["answer"]));
    expect(await submit()).toBeUndefined();
    expect(field("Answer type")).toHaveFocus();
    await user.selectOptions(field("Answer type"), "No");
    expect(await submit()).toEqual({ answer: { tag: "no" } });
  });

  test.for([[undefined], [{}]])(
    "a hidden or read-only constant is filled in %j",
    async ([value]) => {
      const fields = [
        { name: "a", type: "hidden", const: 1 },
        { name: "b", const: "x", readOnly: true, required: true },
      ];
      expect(await openForm({ fields }, { value }).submit()).toEqual({ a: 1, b: "x" });
    },
  );

  test("a required checkbox that a record lacks is sent as it looks", async () => {
    expect(
      await openForm(object({ on: { type: "boolean" } }, ["on"]), { value: {} }).submit(),
    ).toEqual({ on: false });
  });
});

describe("an error is one that the user can mend", () => {
  test("a city that no longer suits its country is the one flagged", async () => {
    const of = (country, city) => ({
      properties: { country: { const: country }, city: { enum: [city] } },
    });
    const { user, submit } = openForm(
      object({ country: { enum: ["NO", "SE"] } }, [], {
        dependencies: { country: { oneOf: [of("NO", "Oslo"), of("SE", "Lund")] } },
      }),
    );
    await user.selectOptions(field("Country"), "NO");
    await user.selectOptions(field("City"), "Oslo");
    await user.selectOptions(field("Country"), "SE");
    expect(await submit()).toBeUndefined();
    expect(Object.keys(shownErrors())).toEqual(["city"]);
  });

  test("a config's optional fields keep a loaded null", async () => {
    const fields = [
      { name: "name" },
      { name: "nick" },
      { name: "home", fields: [{ name: "zip" }] },
    ];
    const { user, submit } = openForm({ fields }, { value: { nick: null, home: null } });
    await user.type(field("Name"), "A");
    expect(await submit()).toEqual({ nick: null, home: null, name: "A" });
  });

  test.for([
    ["JSON Schema", null, object({ nick: text })],
    ["JSON Schema", "", object({ nick: { ...text, format: "email" } })],
    ["JSON Schema", null, object({ nick: object({ first: text }) })],
    ["Zod", null, z.object({ nick: z.string().optional() })],
  ])("where %s refuses a loaded %j, that is said and can be cleared", async ([, nick, schema]) => {
    const { user, submit } = openForm(schema, { value: { nick } });
    expect(await submit()).toBeUndefined();
    expect(screen.getByRole("alert")).toHaveTextContent("Nick: The saved value is empty");
    await user.click(button("Clear"));
    expect(await submit()).toEqual({});
  });

  test("a loaded value that can't be edited blocks nothing", async () => {
    const at = { ...text, format: "date-time" };
    const schema = object({
      at: { ...at, readOnly: true },
      log: { ...object({ at }), readOnly: true },
    });
    const value = { at: "2025-03-04T10:00:00", log: { at: "soon" } };
    expect(await openForm(schema, { value }).submit()).toEqual(value);
    expect(await compile(schema).validate(value)).toHaveLength(2);
  });

  test("a box that is ticked and unticked demands no more than before", async () => {
    const { user, submit } = openForm(
      object({ gift: { type: "boolean" }, msg: text }, [], {
        dependentRequired: { gift: ["msg"] },
      }),
    );
    await user.click(field("Gift"));
    expect(await submit()).toBeUndefined();
    await user.click(field("Gift"));
    expect(await submit()).toEqual({});
  });

  test("requiredWhen is not met by an empty object", async () => {
    const schema = { fields: [{ name: "home", requiredWhen: "true", fields: [{ name: "zip" }] }] };
    expect(await compile(schema).validate({ home: {} })).toMatchObject([
      { name: "home", message: required },
    ]);
    expect(await openForm(schema).submit()).toBeUndefined();
  });

  test.for([
    ["field", { name: "n", type: "number", visibleWhen: "!off" }, { n: 12 }],
    [
      "group",
      { name: "g", visibleWhen: "!off", fields: [{ name: "n", type: "number" }] },
      { g: { n: 12 } },
    ],
  ])(
    "unreadable text in a hidden %s blocks nothing, and is back with it",
    async ([, hidden, mended]) => {
      const { user, submit } = openForm({ fields: [{ name: "off", type: "checkbox" }, hidden] });
      await user.type(field("N"), "12x");
      await user.click(field("Off"));
      expect(await submit()).toEqual({ off: true });
      await user.click(field("Off"));
      expect(field("N")).toHaveValue("12x");
      expect(await submit()).toBeUndefined();
      await user.type(field("N"), "{Backspace}");
      expect(await submit()).toEqual({ off: false, ...mended });
    },
  );
});

describe("defaultFrom", () => {
  const products = [
    { label: "Pen", value: 1, record: { price: 2 } },
    { label: "Ink", value: 2, record: { price: 7 } },
  ];
  const line = (product) => ({
    fields: [
      { name: "product", ...product },
      { name: "price", type: "number", defaultFrom: "product.price" },
      { name: "twice", type: "number", computed: "price * 2" },
    ],
  });

  test("it follows an expression until the user edits the field", async () => {
    const { user, submit } = openForm({
      fields: [{ name: "name" }, { name: "nick", defaultFrom: "name" }],
    });
    await user.type(field("Name"), "Ann");
    expect(await submit()).toEqual({ name: "Ann", nick: "Ann" });
    await user.clear(field("Nick"));
    await user.type(field("Name"), "e");
    expect(await submit()).toEqual({ name: "Anne" });
  });

  test("it reads the chosen option's record", async () => {
    const { user, submit } = openForm(line({ options: products }));
    await user.selectOptions(field("Product"), "Pen");
    await user.selectOptions(field("Product"), "Ink");
    expect(await submit()).toEqual({ product: 2, price: 7, twice: 14 });
  });

  test.for([
    [2, 7],
    [1.5, 1.5],
  ])(
    "a loaded price of %d becomes %d with another product from a source",
    async ([loaded, next]) => {
      const source = {
        load: async () => ({ options: products }),
        lookup: async () => products.slice(0, 1),
      };
      const value = { product: 1, price: loaded, twice: loaded * 2 };
      const { user, ref, submit } = openForm(line({ type: "combobox", source: "products" }), {
        value,
        optionSources: { products: source },
      });
      await settle();
      expect([ref.current.getValue(), ref.current.isDirty()]).toEqual([value, false]);
      await user.click(field("Product"));
      await user.click(await screen.findByRole("option", { name: "Ink" }));
      expect(await submit()).toEqual({ product: 2, price: next, twice: next * 2 });
    },
  );

  test("opening a record puts nothing into it", async () => {
    expect(await openForm(line({ options: products }), { value: { product: 1 } }).submit()).toEqual(
      { product: 1 },
    );
  });

  test("a wrong name and a circle are errors of the schema", () => {
    expect(() =>
      compile({ fields: [{ name: "name" }, { name: "b", defaultFrom: "nmae" }] }),
    ).toThrow('Did you mean "name"?');
    expect(() =>
      compile({
        fields: [
          { name: "a", defaultFrom: "b" },
          { name: "b", defaultFrom: "a" },
        ],
      }),
    ).toThrow("depends on itself");
  });
});

describe("collapsing", () => {
  const contact = {
    collapsed: true,
    fields: [{ name: "name" }, { name: "pin", type: "password" }, { name: "city", required: true }],
  };

  test("a collapsed row shows a summary and its errors, and a failed submit opens it", async () => {
    const { user, ref, submit } = openForm(
      { fields: [{ name: "l", of: contact }] },
      { value: { l: [{ name: "Ann", pin: "1234" }] } },
    );
    expect(field("Name")).not.toBeVisible();
    await act(() => ref.current.validate());
    expect(screen.getByText("Ann").parentElement).toHaveTextContent(/^L 1Ann1 1 problem$/);
    await submit();
    expect(field("City")).toBeVisible();
    expect(field("City")).toHaveFocus();
    await user.keyboard("Oslo");
    await user.click(button("Details of L 1"));
    expect(screen.getByText("Ann · Oslo")).toBeVisible();
    await user.click(button("Add to L"));
    expect(button("Details of L 2")).toHaveAttribute("aria-expanded", "true");
  });

  test.for([
    [{}, false],
    [{ collapsible: false }, true],
  ])("a large form with %j shows its groups' fields: %s", ([hints, isVisible]) => {
    const many = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`f${index}`, text]));
    openForm(object({ group: object({ inner: text }), ...many }, [], { "x-ui": hints }));
    expect(field("Inner").closest("[hidden]") === null).toBe(isVisible);
  });
});
