import { screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { field, object, openForm, shownErrors, text } from "../../../tests/support/openForm.tsx";
import * as z from "zod";

const payment = object({
  pay: {
    oneOf: [
      object({ kind: { const: "card" }, pan: text, memo: text }, ["kind", "pan"]),
      object({ kind: { const: "bank" }, iban: text, memo: text }, ["kind", "iban"]),
    ],
  },
});

test("switching branch keeps shared fields, drops the others, and brings them back", async () => {
  const { user, submit, rerender } = openForm(payment);
  await user.selectOptions(field("Pay type"), "Card");
  await user.type(field("Pan"), "4111");
  await user.type(field("Memo"), "x");
  await user.selectOptions(field("Pay type"), "Bank");
  await user.type(field("IBAN"), "DE1");
  rerender({ schema: structuredClone(payment) });
  expect(await submit()).toStrictEqual({ pay: { kind: "bank", iban: "DE1", memo: "x" } });

  await user.selectOptions(field("Pay type"), "Card");
  expect(field("Pan")).toHaveValue("4111");
  expect(await submit()).toStrictEqual({ pay: { kind: "card", pan: "4111", memo: "x" } });
});

test("only the chosen branch's errors show", async () => {
  const { user, submit } = openForm(payment);
  await user.selectOptions(field("Pay type"), "Bank");
  expect(await submit()).toBeUndefined();
  expect(shownErrors()).toEqual({ "pay.iban": "This field is required" });
  expect(screen.getByRole("alert")).toHaveTextContent("There is 1 problem");
  expect(field("IBAN")).toHaveFocus();
});

test("an optional union that nobody touched is left out, and can be unset again", async () => {
  const { user, submit } = openForm(payment);
  expect(await submit()).toStrictEqual({});
  await user.selectOptions(field("Pay type"), "Card");
  await user.type(field("Pan"), "1");
  await user.selectOptions(field("Pay type"), "Not set");
  expect(await submit()).toStrictEqual({});
});

test("a loaded value opens its own branch", () => {
  openForm(payment, { value: { pay: { kind: "bank", iban: "NO9" } } });
  expect(field("Pay type")).toHaveDisplayValue("Bank");
  expect(field("IBAN")).toHaveValue("NO9");
});

test("a Zod discriminated union is a picker with the branch's fields", async () => {
  const dot = z.object({ t: z.literal("dot"), r: z.number() });
  const box = z.object({ t: z.literal("box"), w: z.number() });
  const { user, submit } = openForm(z.object({ s: z.discriminatedUnion("t", [dot, box]) }));
  await user.selectOptions(field("S type"), "Box");
  await user.type(field("W"), "2");
  expect(await submit()).toStrictEqual({ s: { t: "box", w: 2 } });
});

test("a plain Zod union tells the errors of the chosen branch", async () => {
  const contact = z.union([z.object({ mail: z.email() }), z.object({ fax: z.string().min(1) })]);
  const { user, submit } = openForm(z.object({ contact }));
  await user.selectOptions(field("Contact type"), "Fax");
  await submit();
  expect(shownErrors()).toEqual({ "contact.fax": "This field is required" });
});

test.for([
  ["anyOf", { anyOf: [{ type: "integer" }, { type: "null" }] }],
  ["a type list", { type: ["integer", "null"] }],
  ["nullable", { type: "integer", nullable: true }],
])("a number made nullable by %s is one input that clears to null", async ([, age]) => {
  const { user, submit } = openForm(object({ age: { ...age, title: "Age" } }));
  expect(screen.queryByRole("combobox")).toBeNull();
  await user.type(field("Age"), "7");
  await user.clear(field("Age"));
  expect(await submit()).toStrictEqual({ age: null });
});

test("a union of constants is a select", async () => {
  const size = {
    oneOf: [
      { const: 1, title: "Small" },
      { const: 2, title: "Large" },
    ],
  };
  const { user, submit } = openForm(object({ size }));
  await user.selectOptions(field("Size"), "Large");
  expect(await submit()).toStrictEqual({ size: 2 });
});

test("a value of any type takes the type that is picked", async () => {
  const { user, submit } = openForm(object({ extra: {} }));
  await user.type(field("Extra"), "12");
  expect(await submit()).toStrictEqual({ extra: "12" });
  await user.selectOptions(field("Extra type"), "Number");
  await user.type(field("Extra"), "12");
  expect(await submit()).toStrictEqual({ extra: 12 });
  await user.selectOptions(field("Extra type"), "None");
  expect(await submit()).toStrictEqual({ extra: null });
});

test("an OpenAPI discriminator is filled in from its mapping", async () => {
  const subtype = (own) => ({ allOf: [{ $ref: "#/$defs/Pet" }, object(own)] });
  const pet = object({ petType: text, name: text }, ["petType"]);
  const schema = {
    oneOf: [{ $ref: "#/$defs/Cat" }, { $ref: "#/$defs/Dog" }],
    discriminator: { propertyName: "petType", mapping: { dog: "#/$defs/Dog" } },
    $defs: { Pet: pet, Cat: subtype({ purrs: text }), Dog: subtype({ bark: text }) },
  };
  const { user, submit } = openForm(schema);
  await user.selectOptions(field("Type"), "Cat");
  await user.type(field("Name"), "Rex");
  await user.selectOptions(field("Type"), "Dog");
  await user.type(field("Bark"), "loud");
  expect(await submit()).toStrictEqual({ petType: "dog", name: "Rex", bark: "loud" });
});

test("members that only require declared fields need no picker", () => {
  const anyOf = ["mail", "fax"].map((key) => ({ properties: { [key]: {} }, required: [key] }));
  openForm(object({ mail: text, fax: text }, [], { anyOf }));
  expect(screen.queryByRole("combobox")).toBeNull();
  expect(screen.getAllByRole("textbox")).toHaveLength(2);
});

test("fields that share a titled definition are labelled by their keys", () => {
  const address = { $ref: "#/$defs/address" };
  const $defs = { address: { ...text, title: "Address" } };
  openForm(object({ billTo: address, shipTo: { ...address } }, [], { $defs }));
  expect([field("Bill to").name, field("Ship to").name]).toEqual(["billTo", "shipTo"]);
});

test("picking a branch replaces a tag that no branch knows", async () => {
  const { user, submit } = openForm(payment, { value: { pay: { kind: "cash", pan: "1" } } });
  expect(await submit()).toBeUndefined();
  await user.selectOptions(field("Pay type"), "Bank");
  await user.selectOptions(field("Pay type"), "Card");
  expect(await submit()).toStrictEqual({ pay: { kind: "card", pan: "1" } });
});
