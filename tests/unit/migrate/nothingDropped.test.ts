// @vitest-environment node
import fc from "fast-check";
import { fromJsonForms, fromRjsf } from "formtable/migrate";
import { compile } from "formtable/schema";
import { expect, test } from "vitest";
import { isEqual } from "../../../src/base/equality.ts";
import { nameToPath, startsWith } from "../../../src/base/path.ts";
import { scope } from "./elements.ts";

const text = { type: "string" };
const inner = { type: "object", properties: { s: text, b: { type: "boolean" } } };
const schema = {
  type: "object",
  properties: {
    ...inner.properties,
    n: { type: "integer", minimum: 0, maximum: 9 },
    e: { enum: ["x", "y"] },
    o: { ...inner, additionalProperties: text },
    l: { type: "array", items: inner },
    u: { oneOf: [inner, text] },
  },
};

const some = (members) => fc.record(members, { requiredKeys: [], noNullPrototype: true });
const rarely = (usual, rare) =>
  fc.oneof({ arbitrary: usual, weight: 6 }, { arbitrary: rare, weight: 1 });
const junk = fc.constantFrom(null, 7, "odd", [1], { deep: { er: 1 } });
const word = rarely(fc.constantFrom("One", "it's"), junk);
const yes = rarely(fc.constant(true), junk);
const few = (members) =>
  fc
    .subarray(Object.keys(members), { maxLength: Math.min(3, Object.keys(members).length) })
    .chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, members[key]]))))
    .map((record) => ({ ...record }));

/** Each leaf's path, and the input with a value in that leaf's place that nothing understands. */
function* spoilt(value, path = []) {
  if (typeof value !== "object" || value === null) return yield [path, Symbol("spoilt")];
  for (const [name, member] of Object.entries(value)) {
    const key = Array.isArray(value) ? Number(name) : name;
    for (const [at, changed] of spoilt(member, [...path, key])) {
      yield [at, Array.isArray(value) ? value.with(key, changed) : { ...value, [key]: changed }];
    }
  }
}

/** A leaf is carried over if the hints depend on it. Otherwise a note must name it, or a part around it. */
function check(convert, input, isIdle) {
  const { props, notes } = convert(schema, input);
  expect(compile(schema, props).diagnostics).toEqual([]);
  // A note on the root covers it all only if it says that it is left out.
  const listed = notes
    .filter(({ path, message }) => path !== "" || message.includes("left out"))
    .map(({ path }) => nameToPath(path));
  for (const [path, changed] of spoilt(input)) {
    if (listed.some((place) => startsWith(path, place))) continue;
    const after = convert(schema, changed);
    if (!isEqual(after.props, props)) continue;
    expect(isIdle(path, notes, after.notes), `${path.join("/")} is dropped in silence`).toBe(true);
  }
}

/** It changes no hint, since another setting says the same or overrides it, but it was read. */
const wasRead = (_path, notes, after) => !isEqual(notes, after);

test("every key of a uiSchema is carried over or listed, and the result compiles", () => {
  const settings = {
    widget: rarely(fc.constantFrom("password", "radio", "range", "hidden", "textarea"), junk),
    title: word,
    help: word,
    description: word,
    placeholder: word,
    readonly: yes,
    addable: yes,
    autofocus: yes,
    rows: fc.constant(3),
    order: rarely(fc.shuffledSubarray(["s", "b", "*", "gone"]), junk),
    enumNames: rarely(fc.subarray(["A", "B", "C"]), junk),
    unheardOf: junk,
  };
  const prefixed = Object.fromEntries(
    Object.entries(settings).map(([key, one]) => [`ui:${key}`, one]),
  );
  const level = (children) =>
    fc
      .tuple(few({ ...prefixed, "ui:options": few(settings) }), few(children))
      .map(([own, below]) => ({ ...own, ...below }));
  const leaf = rarely(level({ stray: junk }), junk);
  const item = level({ s: leaf, b: leaf, additionalProperties: leaf });
  const root = level({
    s: leaf,
    n: leaf,
    e: leaf,
    o: item,
    l: level({ items: item }),
    u: level({ oneOf: fc.array(item, { maxLength: 2 }) }),
    gone: leaf,
  });
  fc.assert(
    fc.property(root, (input) => check(fromRjsf, input, () => false)),
    { seed: 12, numRuns: 100 },
  );
});

test("every key of a JSON Forms uischema is carried over or listed, and the result compiles", () => {
  const scopes = fc.constantFrom(
    ...["s", "b", "n", "e", "o", "o.s", "o.b", "l", "u", "gone"].map(scope),
  );
  const rule = some({
    effect: fc.constantFrom("SHOW", "HIDE", "ENABLE", "BLINK"),
    condition: fc.record({
      scope: scopes,
      schema: fc.constantFrom(
        { const: "x" },
        { minimum: 1 },
        { pattern: "x" },
        { required: ["s"] },
      ),
    }),
  });
  const options = few({
    multi: yes,
    toggle: yes,
    readonly: yes,
    format: fc.constantFrom("password", "radio", "odd"),
    showSortButtons: yes,
    variant: fc.constant("stepper"),
    unheardOf: junk,
  });
  const extras = few({ label: word, rule, options, unheardOf: junk });
  const withExtras = (core) => fc.tuple(fc.record(core), extras).map(([a, b]) => ({ ...a, ...b }));
  const type = fc.constantFrom(
    "VerticalLayout",
    "HorizontalLayout",
    "Group",
    "Categorization",
    "Category",
  );
  const layout = (child) =>
    withExtras({ type, elements: fc.array(child, { minLength: 1, maxLength: 3 }) });
  const control = rarely(
    withExtras({ type: fc.constant("Control"), scope: scopes }),
    fc.oneof(withExtras({ type: fc.constant("Label"), text: word }), junk),
  );
  const root = layout(fc.oneof(control, layout(rarely(control, layout(control)))));
  // A type may only give structure, and the others may repeat what another element says.
  const isIdle = (path, notes, after) =>
    ["type", "scope", "label", "readonly"].includes(path.at(-1)) && wasRead(path, notes, after);
  fc.assert(
    fc.property(root, (input) => check(fromJsonForms, input, isIdle)),
    { seed: 12, numRuns: 60 },
  );
});
