// @vitest-environment node
import { expect, test } from "vitest";
import { compile } from "../compile.js";
import { evaluate } from "./evaluate.js";

const root = { value: { rate: 2 }, parent: undefined };
const value = {
  plan: "team",
  zero: 0,
  tags: ["a"],
  "odd key": 1,
  lines: [{ amount: 0.1 }, { amount: 0.2 }, {}],
  early: "2025-03-01T09:00:00+07:00",
  late: "2025-03-01T03:00:00Z",
};

test.for([
  ["plan == 'team' && !zero", true],
  ["zero == '0'", false],
  ["nothing == null", true],
  ["nothing < 1 || nothing >= 1", false],
  ["zero < 1", true],
  ["nothing * 2", undefined],
  ["1 / zero", undefined],
  ["(nothing ?? 4) + 1", 5],
  ["0.1 * 3", 0.3],
  ["100.1 - 100", 0.1],
  ["sum(lines.amount)", 0.3],
  ["max(lines.amount, -1)", 0.2],
  ["lines[1].amount", 0.2],
  ["round(1.005, 2)", 1.01],
  ["round(-2.5)", -3],
  ["len(lines) + len(plan) + len(nothing)", 7],
  ["includes(tags, 'a') && includes(['x', 'team'], plan)", true],
  ["isEmpty(zero)", false],
  ["early < late", true],
  ["today() > '2020-01-01'", true],
  ["plan + ' ' + nothing + 1", "team 1"],
  ["$parent.rate * $root.rate + $this['odd key']", 5],
  ["zero ? 'a' : 'b'", "b"],
  ["plan.constructor", undefined],
  ["__proto__.toString", undefined],
])("%s is %j", ([source, result]) => {
  expect(evaluate(source, { value, parent: root }, "UTC")).toBe(result);
});

const withField = (field) => () =>
  compile({ fields: [{ name: "plan" }, { name: "b", computed: "a" }, { name: "a", ...field }] });

test.for([
  [
    { visibleWhen: "pln == 1" },
    'fields[2].visibleWhen: "pln" is not a field here. Did you mean "plan"?',
  ],
  [{ visibleWhen: "plan = 1" }, 'Did you mean "=="?'],
  [{ visibleWhen: "" }, "Expected one expression"],
  [{ visibleWhen: "$parent.plan" }, "reaches above the outermost object"],
  [{ computed: "summ(plan)" }, '"summ" is not a function. Did you mean "sum"?'],
  [{ computed: "plan.constructor('x')" }, "is not a function"],
  [{ computed: "plan[plan]" }, "Only a number or quoted text"],
  [{ computed: "plan | 1" }, '"|" is not an operator'],
  [{ computed: "len()" }, "takes at least 1"],
  [{ computed: "b + 1" }, "This depends on itself: b → a → b."],
  [{ computed: `1${"+1".repeat(1000)}` }, "longer than 2,000 characters"],
])("%j is a diagnostic", ([field, message]) => {
  expect(withField(field)).toThrow(message);
});

test("a slip in a conditional field's expression is found too", () => {
  const then = { properties: { b: { type: "string", "x-ui": { visibleWhen: "aa" } } } };
  const schema = { properties: { a: { type: "string" } }, if: { required: ["a"] }, then };
  expect(() => compile(schema)).toThrow('then.properties.b.x-ui.visibleWhen: "aa" is not a field');
});
