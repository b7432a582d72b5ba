import { act, cleanup, fireEvent, render } from "@testing-library/react";
import { SchemaForm } from "formtable";
import { createRef } from "react";
import { expect, test, vi } from "vitest";
import { randomForm, sourceKinds } from "../../../tests/support/randomForms.js";
import { plainText } from "../../values/text.js";
import { nameToPath, pathToName, valueAt } from "../../base/path.js";
import fc from "fast-check";

const runs = { seed: 20_261_220, numRuns: Number(process.env.RUNS ?? 40) };

const controls = () => Array.from(document.querySelectorAll("input[name], select[name]"));
const buttons = () => Array.from(document.querySelectorAll("button[type=button]"));

function edit([pick, choice]) {
  const targets = [...controls(), ...buttons()];
  const target = targets[pick % targets.length];
  if (target.matches("button, [type=checkbox]")) return fireEvent.click(target);
  const values = target.matches("select")
    ? Array.from(target.options, ({ value }) => value)
    : ["", "7", "12", "x"];
  fireEvent.change(target, { target: { value: values[choice % values.length] } });
  fireEvent.blur(target);
}

/** What a control says, as text. An empty one may say what Zod will fill in. */
function shownBy(control, kind, sent) {
  if (control.type === "checkbox") return String(control.checked);
  const isFilledIn = kind === "Zod" && sent !== undefined;
  if (control.matches("select"))
    return control.value || isFilledIn ? control.selectedOptions[0].text : "";
  return control.value || (isFilledIn ? control.placeholder : "");
}

function leavesOf(value, path = []) {
  if (typeof value !== "object") return value === undefined ? [] : [[path, value]];
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return entries.flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}

const idsIn = (value) =>
  leavesOf(value).flatMap(([path, id]) => (path.at(-1) === "id" ? [id] : []));

test.for(sourceKinds)("under a %s, what is shown is what is sent", async (kind) => {
  const outcomes = new Set();
  const edits = fc.array(fc.tuple(fc.nat(99), fc.nat(11)), { maxLength: 8 });
  const property = fc.asyncProperty(randomForm(kind), edits, async ({ schema, value }, steps) => {
    cleanup();
    const [ref, onSubmit] = [createRef(), vi.fn()];
    render(<SchemaForm {...{ schema, value, ref, onSubmit }} locale="en-US" />);
    let hasRemoved = false;
    const watch = ({ target }) => (hasRemoved ||= target.title.startsWith("Remove"));
    document.querySelector("form").addEventListener("click", watch);
    steps.forEach(edit);
    const isSent = await act(() => ref.current.submit());
    outcomes.add(isSent);

    if (!isSent) {
      const errors = await act(() => ref.current.validate());
      expect(errors).not.toEqual([]);
      for (const { name } of errors) {
        const control = controls().find((one) => one.name === name);
        const groups = document.querySelectorAll(".ft-group[data-invalid]");
        if (control) expect(control).not.toHaveAttribute("readonly");
        else expect(groups).not.toHaveLength(0);
        for (const group of groups)
          expect(group.querySelector("input, select, button")).not.toBeNull();
      }
      return;
    }

    const [sent] = onSubmit.mock.lastCall;
    for (const control of controls()) {
      const own = valueAt(sent, nameToPath(control.name));
      const expected = own ?? (control.type === "checkbox" ? false : "");
      expect([control.name, shownBy(control, kind, own)]).toEqual([
        control.name,
        plainText(expected),
      ]);
    }
    // All else that is sent was loaded, and only a Remove button takes any of that away.
    const names = new Set(controls().map(({ name }) => name));
    const unseen = leavesOf(sent).filter(([path]) => !names.has(pathToName(path)));
    expect(unseen.filter(([path]) => path.at(-1) !== "id")).toEqual([]);
    const ids = idsIn(sent);
    expect(new Set(ids).size).toBe(ids.length);
    expect(idsIn(value)).toEqual(expect.arrayContaining(ids));
    if (!hasRemoved) expect(ids).toHaveLength(idsIn(value).length);
  });
  await fc.assert(property, runs);
  expect(outcomes.size).toBe(2);
});
