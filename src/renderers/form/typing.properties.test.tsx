import { cleanup, fireEvent } from "@testing-library/react";
import fc from "fast-check";
import { compile } from "formtable/schema";
import { expect, test, vi } from "vitest";
import { field, object, openForm, settle, shownErrors } from "../../../tests/support/openForm.tsx";

const input = (name) => document.querySelector(`input[name="${name}"]`);

async function enter(name, value) {
  fireEvent.change(input(name), { target: { value } });
  await settle();
}

const order = {
  fields: [
    { name: "limit", type: "integer" },
    { name: "rate", type: "integer" },
    {
      name: "lines",
      of: {
        fields: [
          { name: "qty", type: "integer", max: 50 },
          { name: "note", minLength: 2, requiredWhen: "$root.rate == 7" },
          { name: "double", type: "number", computed: "qty * 2" },
          { name: "cost", type: "number", computed: "double * $parent.rate" },
        ],
        rules: [{ assert: "!(qty > $parent.limit)", message: "Over the limit", field: "qty" }],
      },
    },
    { name: "total", type: "number", computed: "sum(lines.cost)" },
  ],
};

test("after each key, the errors and totals are those of the whole value", async () => {
  const model = compile(order);
  const names = ["limit", "rate", "lines[0].qty", "lines[1].qty", "lines[0].note", "lines[1].note"];
  const edit = fc.tuple(fc.constantFrom(...names), fc.constantFrom("1", "7", "12", "99"));
  const property = fc.asyncProperty(fc.array(edit, { minLength: 6 }), async (edits) => {
    cleanup();
    const value = { limit: 5, rate: 1, lines: [{ qty: 1 }, { qty: 9 }] };
    const { ref, submit } = openForm(model, { value });
    expect(await submit()).toBeUndefined();
    for (const [name, text] of edits) {
      await enter(name, text);
      const sent = ref.current.getValue();
      expect(sent.total).toBe((sent.lines[0].qty + sent.lines[1].qty) * 2 * sent.rate);
      expect(input("total")).toHaveValue(String(sent.total));
      const errors = (await model.validate(sent)).toReversed();
      expect(shownErrors()).toEqual(Object.fromEntries(errors.map((e) => [e.name, e.message])));
    }
  });
  await fc.assert(property, { seed: 20_261_221, numRuns: 5 });
});

test("a field that passed is checked again when a condition asks more of it", async () => {
  const schema = object({ kind: { type: "string" }, code: { type: "string" } }, [], {
    if: { properties: { kind: { const: "long" } }, required: ["kind"] },
    then: { properties: { code: { minLength: 5 } } },
  });
  openForm(schema, { validateOn: "changing" });
  await enter("code", "abc");
  await enter("kind", "lon");
  expect(shownErrors()).toEqual({});
  await enter("kind", "long");
  expect(field("Code")).toBeInvalid();
});

test("a key reads nothing in the other rows", async () => {
  const { ref } = openForm(
    { fields: [{ name: "lines", of: { fields: [{ name: "item", minLength: 3 }] } }] },
    { value: { lines: [{ item: "first" }, { item: "second" }] }, validateOn: "changing" },
  );
  await enter("lines[0].item", "a");
  const read = vi.fn(() => "second");
  Object.defineProperty(ref.current.getValue().lines[1], "item", { get: read });
  await enter("lines[0].item", "ab");
  expect(Object.keys(shownErrors())).toEqual(["lines[0].item"]);
  expect(read).not.toHaveBeenCalled();
});
