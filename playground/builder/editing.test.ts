// @vitest-environment node
import fc from "fast-check";
import { compile } from "formtable/schema";
import { parse, type ParseError } from "jsonc-parser";
import { expect, test } from "vitest";
import { wizard } from "../examples/wizard.js";
import { addField, changeField, moveField, removeField } from "./editFields.js";
import { insertItem, moveItem, removeValue, setValue } from "./editJson.js";
import { typeGroups } from "./fieldTypes.js";
import { outlineOf } from "./outline.js";
import { panelSchema } from "./panelSchema.js";
import { fromPanel, toPanel } from "./panelValue.js";

function read(text: string) {
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  expect(errors, text).toEqual([]);
  return value;
}

const entry = (text: string, name: string) =>
  outlineOf(read(text)).find((one) => one.name === name)!;

test("edits give the right value however the JSON is laid out", () => {
  const gap = fc.constantFrom("", " ", "\n  ", " // a, b\n", "\n  // note\n  ", " /* , */ ");
  const items = fc.array(fc.tuple(gap, gap), { maxLength: 4 });
  const property = fc.property(
    items,
    gap,
    fc.boolean(),
    fc.nat(),
    fc.nat(),
    (gaps, end, hasComma, a, b) => {
      const comma = hasComma && gaps.length > 0 ? "," : "";
      const inside = (write: (index: number) => string) =>
        gaps.map(([before, after], index) => before + write(index) + after).join(",") + comma + end;
      const text = `{"list":[${inside(String)}],"map":{${inside((index) => `"k${index}":${index}`)}}}`;
      const { list, map } = read(text);
      const at = a % (list.length + 1);
      expect(read(insertItem(text, ["list"], at, "new")).list).toEqual(
        list.toSpliced(at, 0, "new"),
      );
      expect(read(setValue(text, ["map", `k${at}`], [1])).map).toEqual({ ...map, [`k${at}`]: [1] });
      if (list.length === 0) return;
      const [from, to] = [a % list.length, b % list.length];
      const rest = list.toSpliced(from, 1);
      expect(read(removeValue(text, ["list", from])).list).toEqual(rest);
      expect(Object.values(read(removeValue(text, ["map", `k${from}`])).map)).toEqual(rest);
      expect(read(moveItem(text, ["list"], from, to)).list).toEqual(rest.toSpliced(to, 0, from));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

const commented = `{
  "fields": [
    // Who it is for
    { "name": "a" },
    { "name": "b" /* short */ }
  ]
}`;

test("a comment above a field moves with it, and others stay where they are", () => {
  expect(moveField(commented, entry(commented, "a"), 1)).toBe(`{
  "fields": [
    { "name": "b" /* short */ },
    // Who it is for
    { "name": "a" }
  ]
}`);
  expect(changeField(commented, entry(commented, "b"), { name: "b", span: 6 })).toBe(
    commented.replace('"b"', '"b", "span": 6'),
  );
});

test("removing the last field leaves strict JSON", () => {
  const text = '{ "fields": [{ "name": "a" }, { "name": "b" }] }';
  expect(removeField(text, entry(text, "b"))).toBe('{ "fields": [{ "name": "a" }] }');
});

test("columns follow a field that is renamed or removed", () => {
  const text = '{"fields":[{"name":"a"},{"name":"ab"}],"columns":["a.city",{"key":"a"},"ab"]}';
  expect(read(changeField(text, entry(text, "a"), { name: "z" })).columns).toEqual([
    "z.city",
    { key: "z" },
    "ab",
  ]);
  expect(read(removeField(text, entry(text, "a"))).columns).toEqual(["ab"]);
});

test("a wizard's steps follow fields that are added and moved", () => {
  const steps = (text: string) =>
    read(text).layout.sections.map((one: { fields: string[] }) => one.fields.join());
  const added = addField(wizard.text, ["fields"], 1, { name: "company" });
  expect(steps(added)[0]).toBe("company,company2,address");
  const moved = moveField(wizard.text, entry(wizard.text, "address"), 2);
  expect(steps(moved)).toEqual(["company", "plan,address,seats,monthly", "invites,digest"]);
});

test.each(typeGroups.flatMap(({ types }) => types.map((type) => [type.name, type])))(
  "a new %s field compiles, and so does its panel",
  (type, { starter }) => {
    const field = { name: "one", type, ...starter };
    expect(compile({ fields: [field] }).diagnostics).toEqual([]);
    expect(compile(panelSchema(field)).diagnostics).toEqual([]);
    expect(fromPanel(field, toPanel(field), [])).toEqual(field);
  },
);

test("the panel leaves alone what it doesn't show, and a name that is taken", () => {
  const field = {
    name: "a",
    options: [{ optgroup: "G", options: [0] }],
    default: 0,
    tooltip: "Hi",
  };
  const entered = { ...toPanel(field), name: "b", label: "A", required: false };
  expect(fromPanel(field, entered, ["b"])).toEqual({ ...field, label: "A" });
});

test("another type drops the settings that no longer suit, and gains those it needs", () => {
  const field = { name: "a", type: "money", currency: "USD", min: 1, default: 5, help: "Net" };
  expect(fromPanel(field, { ...toPanel(field), type: "select" }, [])).toEqual({
    name: "a",
    type: "select",
    help: "Net",
    options: ["First", "Second"],
  });
});
