import { act, cleanup, fireEvent, render } from "@testing-library/react";
import { SchemaForm } from "formtable";
import { compile } from "formtable/schema";
import { createRef } from "react";
import { expect, test, vi } from "vitest";
import { schemaWithValue } from "../../../tests/support/randomSchemas.ts";
import { nameToPath, valueAt } from "../../base/path.js";
import fc from "fast-check";

const runs = { seed: 20_240_301, numRuns: Number(process.env.RUNS ?? 60) };

function open(schema, value) {
  cleanup();
  const ref = createRef();
  const onSubmit = vi.fn();
  render(<SchemaForm {...{ schema, value, ref, onSubmit }} locale="en-US" timezone="UTC" />);
  const submit = async () =>
    (await act(() => ref.current.submit())) ? onSubmit.mock.lastCall : [];
  return { ref, submit };
}

const textControls = () =>
  Array.from(document.querySelectorAll("input[type=text][name]:not([data-number]), textarea[name]"))
    // A date box takes no free text.
    .filter(({ placeholder }) => !placeholder.includes("YYYY"));

function withValueAt(value, [key, ...rest], next) {
  if (key === undefined) return next;
  const inner = withValueAt(valueAt(value, [key]), rest, next);
  if (Array.isArray(value)) return value.with(key, inner);
  return Object.fromEntries([...Object.entries(value), [key, inner]]);
}

test("loading and then submitting changes nothing", async () => {
  const property = fc.asyncProperty(schemaWithValue, async ({ schema, value }) => {
    expect(JSON.stringify(await open(schema, value).submit())).toBe(JSON.stringify([value]));
  });
  await fc.assert(property, runs);
});

test("one edit changes one path", async () => {
  const property = fc.asyncProperty(schemaWithValue, fc.nat(), async ({ schema, value }, pick) => {
    const { submit } = open(schema, value);
    const filled = textControls().filter(({ name }) => valueAt(value, nameToPath(name)));
    fc.pre(filled.length > 0);
    const control = filled[pick % filled.length];
    const expected = withValueAt(value, nameToPath(control.name), "edited");
    fireEvent.change(control, { target: { value: "edited" } });
    expect(JSON.stringify(await submit())).toBe(JSON.stringify([expected]));
  });
  await fc.assert(property, runs);
});

test("the form and the Model agree on any value, and after any clearing", async () => {
  const outcomes = new Set();
  const cases = [schemaWithValue, fc.option(fc.jsonValue({ maxDepth: 2 })), fc.nat()];
  const property = fc.asyncProperty(...cases, async ({ schema, value }, stray, pick) => {
    const keys = Object.keys(value);
    const spoilt =
      stray === null || keys.length === 0
        ? value
        : withValueAt(value, [keys[pick % keys.length]], stray);
    const { ref, submit } = open(schema, spoilt);
    const controls = textControls();
    if (stray === null && controls.length > 0) {
      fireEvent.change(controls[pick % controls.length], { target: { value: "" } });
    }
    const isValid = (await compile(schema).validate(ref.current.getValue())).length === 0;
    outcomes.add(isValid);
    expect((await submit()).length > 0).toBe(isValid);
    expect(document.querySelector("[role=alert]") === null).toBe(isValid);
    if (stray !== null) expect(JSON.stringify(ref.current.getValue())).toBe(JSON.stringify(spoilt));
  });
  await fc.assert(property, runs);
  expect(outcomes.size).toBe(2);
});
