import { act, fireEvent, screen, waitFor } from "@testing-library/react";
import { compile } from "formtable/schema";
import { expect, test, vi } from "vitest";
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

const business = {
  fields: [
    { name: "biz", type: "checkbox" },
    { name: "vat", required: true, minLength: 5, visibleWhen: "biz" },
  ],
};

test("a hidden field is neither validated nor sent, and is back when shown", async () => {
  const { user, submit } = openForm(business);
  await user.click(field("Biz"));
  await user.type(field("VAT"), "12");
  expect(await submit()).toBeUndefined();
  await user.click(field("Biz"));
  expect(await submit()).toStrictEqual({ biz: false });
  await user.click(field("Biz"));
  expect(field("VAT")).toHaveValue("12");
  expect(await compile(business).validate({ biz: false })).toEqual([]);
});

test("a loaded value that was hidden all along comes back", async () => {
  const { submit } = openForm(business, { value: { biz: false, vat: "12" } });
  expect(await submit()).toStrictEqual({ biz: false, vat: "12" });
});

test("a conditional default arrives with its field, and stays away once erased", async () => {
  const job = object({ retry: { type: "boolean" } }, [], {
    if: { properties: { retry: { const: true } }, required: ["retry"] },
    then: { properties: { max: { type: "integer", default: 3 } } },
  });
  const { user, submit } = openForm(object({ jobs: { type: "array", items: job } }));
  await user.click(button("Add to Jobs"));
  expect(await submit()).toStrictEqual({ jobs: [{}] });
  await user.click(field("Retry"));
  expect(await submit()).toStrictEqual({ jobs: [{ retry: true, max: 3 }] });
  await user.click(field("Retry"));
  expect(await submit()).toStrictEqual({ jobs: [{ retry: false }] });
  await user.click(field("Retry"));
  await user.clear(field("Max"));
  await user.dblClick(field("Retry"));
  expect(await submit()).toStrictEqual({ jobs: [{ retry: true }] });
});

test("an if with no required holds at once, as the standard says, and its author is warned", () => {
  const schema = object({ plan: { enum: ["free", "pro"] } }, [], {
    if: { properties: { plan: { const: "pro" } } },
    then: object({ seats: { type: "integer" } }, ["seats"]),
  });
  openForm(schema);
  expect(field("Seats")).toBeVisible();
  expect(compile(schema).diagnostics).toEqual([
    { path: "if", message: expect.stringContaining('"required": ["plan"]') },
  ]);
});

test("a dependency that branches on its trigger needs no picker", async () => {
  const oneOf = [
    object({ pets: { enum: ["no"] } }),
    object({ pets: { enum: ["yes"] }, age: { type: "number" } }, ["age"]),
  ];
  const schema = object({ pets: { enum: ["no", "yes"] } }, [], {
    dependencies: { pets: { oneOf } },
  });
  const { user, submit } = openForm(schema);
  await user.selectOptions(field("Pets"), "yes");
  await user.type(field("Age"), "3");
  expect(await submit()).toStrictEqual({ pets: "yes", age: 3 });
  await user.selectOptions(field("Pets"), "no");
  expect(await submit()).toStrictEqual({ pets: "no" });
});

test("a cross-field error clears when the other field is mended", async () => {
  const schema = z
    .object({ title: z.string(), from: z.number(), to: z.number() })
    .refine((value) => value.to >= value.from, { path: ["to"], message: "Too early" });
  const { user, submit } = openForm(schema, { defaultValues: { from: 9, to: 5 } });
  await submit();
  await user.type(field("Title"), "t");
  await waitFor(() => expect(shownErrors()).toEqual({ to: "Too early" }));
  await user.type(field("From"), "{Backspace}1");
  await waitFor(() => expect(shownErrors()).toEqual({}));
});

test("a config's rule shows on the first submit, beside other errors", async () => {
  const schema = {
    fields: [
      { name: "title", required: true },
      { name: "from", type: "number" },
      { name: "to", type: "number" },
    ],
    rules: [{ assert: "to >= from", field: "to", message: "Too early" }],
  };
  const { submit } = openForm(schema, { defaultValues: { from: 9, to: 5 } });
  await submit();
  expect(shownErrors()).toEqual({ title: "This field is required", to: "Too early" });
});

test("computed values follow through rows, parents and each other", async () => {
  const line = [
    { name: "qty", type: "integer" },
    { name: "amount", type: "number", computed: "qty * $parent.price" },
  ];
  const schema = {
    fields: [
      { name: "total", type: "number", computed: "sum(lines.amount)" },
      { name: "price", type: "number" },
      { name: "lines", of: { fields: line } },
      { name: "why", requiredWhen: "total > 1", readOnlyWhen: "total < 1" },
    ],
  };
  const { user, submit } = openForm(schema, { defaultValues: { lines: [{ qty: 1 }, { qty: 2 }] } });
  expect(field("Why")).toHaveAttribute("readonly");
  await user.type(field("Price"), "0.1");
  expect(field("Total")).toHaveValue("0.3");
  expect((await submit()).lines).toStrictEqual([
    { qty: 1, amount: 0.1 },
    { qty: 2, amount: 0.2 },
  ]);
  await user.type(field("Price"), "{Home}1");
  await submit();
  expect(shownErrors()).toEqual({ why: "This field is required" });
});

test("a submit waits for a slow check, which other fields don't fire again", async () => {
  const unique = vi.fn(async (sku) => {
    await new Promise((resolve) => setTimeout(resolve, 100));
    return sku === "A1" ? "This SKU is taken" : undefined;
  });
  const schema = {
    fields: [
      { name: "sku", required: true, check: "unique" },
      { name: "qty", type: "number" },
      { name: "price", type: "number" },
      { name: "total", type: "number", computed: "qty * price" },
    ],
  };
  const { user, submit, onSubmit } = openForm(schema, { checks: { unique } });
  await user.click(field("SKU"));
  await user.paste("A1");
  await user.keyboard("{Tab}2{Tab}3{Enter}");
  expect(field("Total")).toHaveValue("6");
  await waitFor(() => expect(field("SKU")).toHaveFocus());
  expect(shownErrors()).toEqual({ sku: "This SKU is taken" });
  expect(onSubmit).not.toHaveBeenCalled();
  expect(unique).toHaveBeenCalledTimes(1);
  await user.keyboard("{End}2");
  expect(await submit()).toStrictEqual({ sku: "A12", qty: 2, price: 3, total: 6 });
});

test("a stale answer is ignored, and a check that fails is tried again", async () => {
  const answers = [];
  const sku = (_value, { signal }) =>
    new Promise((resolve, reject) => answers.push({ resolve, reject, signal }));
  const { user, submit } = openForm(object({ sku: text }), { checks: { sku } });
  await user.type(field("SKU"), "a");
  await waitFor(() => expect(answers).toHaveLength(1));
  await user.keyboard("b");
  expect(answers[0].signal.aborted).toBe(true);
  await act(async () => answers[0].resolve("Taken"));
  await waitFor(() => expect(answers).toHaveLength(2));
  expect(shownErrors()).toEqual({});
  await act(async () => answers[1].reject(new Error("offline")));
  await waitFor(() => expect(shownErrors().sku).toMatch(/could not be checked/));
  const sent = submit();
  await vi.waitFor(() => expect(answers).toHaveLength(3));
  answers[2].resolve(undefined);
  expect(await sent).toStrictEqual({ sku: "ab" });
});

test("remote options: a saved label is looked up, and a change of country clears the city", async () => {
  const load = vi.fn(async ({ params }) => ({
    options: [{ label: `Capital of ${params.country}`, value: 1 }],
  }));
  const lookup = async ({ values }) => values.map((value) => ({ label: `City ${value}`, value }));
  const schema = {
    fields: [
      { name: "country", options: ["A", "B"] },
      { name: "city", type: "combobox", source: "cities", dependsOn: ["country"] },
    ],
  };
  const props = { value: { country: "A", city: 400 }, optionSources: { cities: { load, lookup } } };
  const { user, submit, ref } = openForm(schema, props);
  await waitFor(() => expect(field("City")).toHaveValue("City 400"));
  await user.selectOptions(field("Country"), "B");
  expect(ref.current.getValue()).toStrictEqual({ country: "B" });
  await user.click(field("City"));
  await user.keyboard("{ArrowDown}");
  await user.click(await screen.findByRole("option", { name: "Capital of B" }));
  expect(await submit()).toStrictEqual({ country: "B", city: 1 });
});

test("in a large conditional form a keystroke renders only its own field", async () => {
  const renders = [];
  function Probe({ id, name, value, onChanging }) {
    renders.push(name);
    return (
      <input
        id={id}
        name={name}
        value={value ?? ""}
        onChange={(event) => onChanging(event.target.value)}
      />
    );
  }
  const range = (length) => Array.from({ length }, (_, index) => index);
  const properties = Object.fromEntries(range(1000).map((index) => [`f${index}`, text]));
  properties.many = { oneOf: range(2000).map((index) => ({ const: index, title: `O${index}` })) };
  const allOf = range(100).map((index) => ({
    if: { properties: { [`f${index}`]: { const: "on" } }, required: [`f${index}`] },
    then: { properties: { [`extra${index}`]: text } },
  }));
  const { ref } = openForm(object(properties, [], { allOf }), {
    widgets: { text: Probe, combobox: Probe },
    validateOn: "changing",
  });
  const type = async (name, value) => {
    fireEvent.change(document.querySelector(`[name=${name}]`), { target: { value } });
    await settle();
  };
  renders.length = 0;
  for (const count of range(20)) await type("f500", "x".repeat(count + 1));
  expect(new Set(renders)).toEqual(new Set(["f500"]));
  expect(ref.current.getValue()).toEqual({ f500: "x".repeat(20) });
  await type("f3", "on");
  expect(new Set(renders)).toEqual(new Set(["f500", "f3", "extra3"]));
});

test("computed values that a record lacks are filled in, so that its totals are right", async () => {
  const line = [
    { name: "qty", type: "integer" },
    { name: "amount", type: "number", computed: "qty * 2" },
  ];
  const total = { name: "total", type: "number", computed: "sum(lines.amount)" };
  const schema = { fields: [{ name: "lines", of: { fields: line } }, total] };
  const { submit } = openForm(schema, { value: { lines: [{ qty: 3 }] } });
  expect(await submit()).toStrictEqual({ lines: [{ qty: 3, amount: 6 }], total: 6 });
});

test("one edit that changes many computed values reaches them all", async () => {
  const of = {
    fields: [
      { name: "qty", type: "number" },
      { name: "amount", type: "number", computed: "qty * $root.rate" },
    ],
  };
  const schema = {
    fields: [
      { name: "rate", type: "number" },
      { name: "lines", of },
    ],
  };
  const quantities = [1, 2, 3, 4, 5, 6];
  const { user, ref } = openForm(schema, { value: { lines: quantities.map((qty) => ({ qty })) } });
  await user.type(field("Rate"), "10");
  const lines = quantities.map((qty) => ({ qty, amount: qty * 10 }));
  expect(ref.current.getValue()).toEqual({ lines, rate: 10 });
  expect(ref.current.form.getValues("lines")).toEqual(lines);
  expect(screen.getAllByLabelText("Amount").at(-1)).toHaveValue("60");
});

test("a check that read other fields is asked again once they have changed", async () => {
  const checks = { b: (b, { values }) => (b === values.a ? undefined : "Differs") };
  const { user, submit } = openForm(object({ a: text, b: text }), { checks });
  await user.type(field("A"), "1{Tab}12");
  expect(await submit()).toBeUndefined();
  await user.type(field("A"), "2");
  expect(await submit()).toStrictEqual({ a: "12", b: "12" });
});

test("a loaded value that is hidden survives being shown in passing", async () => {
  const fields = [
    { name: "n", type: "number" },
    { name: "x", visibleWhen: "n < 10" },
  ];
  const { user, submit } = openForm({ fields }, { value: { n: 50, x: "keep" } });
  await user.clear(field("N"));
  await user.keyboard("60");
  expect(await submit()).toStrictEqual({ n: 60, x: "keep" });
});

test("so does one that a condition declares only in passing", async () => {
  const schema = object({ n: { type: "number" } }, [], {
    if: object({ n: { maximum: 9 } }, ["n"]),
    then: object({ x: text }),
  });
  const { user, submit } = openForm(schema, { value: { n: 50, x: "keep" } });
  await user.clear(field("N"));
  await user.keyboard("60");
  expect(await submit()).toStrictEqual({ n: 60, x: "keep" });
});

test("a dependent choice is back when what it depends on is", async () => {
  const fields = [{ name: "zip" }, { name: "city", options: ["Oslo"], dependsOn: ["zip"] }];
  const { user, submit } = openForm({ fields }, { value: { zip: "01", city: "Oslo" } });
  await user.type(field("Zip"), "9{Backspace}");
  expect(await submit()).toStrictEqual({ zip: "01", city: "Oslo" });
});

test("a computed field with no type takes whatever its expression gives", async () => {
  const fields = [
    { name: "n", type: "number" },
    { name: "twice", computed: "n * 2" },
  ];
  const { submit } = openForm({ fields }, { defaultValues: { n: 2 } });
  expect(field("Twice")).toHaveValue("4");
  expect(await submit()).toStrictEqual({ n: 2, twice: 4 });
});
