// @vitest-environment node
import { compile } from "formtable/schema";
import { expect, test } from "vitest";
import { containerPayload, unionPayload } from "./containerPayload.js";
import { listContent, objectContent } from "./content.js";
import { isSameRecord } from "./isSameRecord.js";
import { hiddenPayload, leafPayload } from "./leafPayload.js";

const input = (schema, more) => ({
  node: compile(schema).root,
  role: "property",
  isRequired: false,
  isNew: false,
  hasEdits: false,
  ...more,
});
const text = { type: "string" };
const flag = { type: "boolean" };
const nullableText = { type: ["string", "null"] };

test.for([
  ["typed text", text, { formValue: "a" }, "a", true],
  ["an untouched default", text, { formValue: "a", appliedDefault: "a" }, "a", false],
  ["nothing", text, {}, undefined, false],
  ["text that can't be read", text, { hasParseError: true }, undefined, true],
  ["a cleared nullable field", nullableText, { formValue: null, loaded: "a" }, null, false],
  ["a loaded null", nullableText, { formValue: null, loaded: null }, null, true],
  ["a new record's required checkbox", flag, { isRequired: true, isNew: true }, false, false],
  ["an untouched record's required checkbox", flag, { isRequired: true }, false, false],
  ["a box that was ticked and unticked", flag, { formValue: false }, false, false],
  [
    "an unticked box whose default is true",
    { ...flag, default: true },
    { formValue: false },
    false,
    true,
  ],
  ["a new branch's tag", { const: "card" }, { isNew: true, isSetByBranch: true }, "card", false],
])("an input: %s", ([, schema, more, payload, hasUserValue]) => {
  expect(leafPayload(input(schema, more))).toEqual({ payload, hasUserValue });
});

const group = { type: "object", properties: { a: text } };
const list = { type: "array", items: text };

test.for([
  ["with something typed", group, { content: { a: "x" }, hasUserContent: true }, { a: "x" }],
  [
    "with only its fields' defaults",
    group,
    { content: { a: "x" }, formValue: { a: "x" } },
    undefined,
  ],
  ["empty and required", group, { content: {}, isRequired: true, isNew: true }, {}],
  ["loaded empty", group, { content: {}, formValue: {}, loaded: {} }, {}],
  [
    "emptied and nullable",
    { ...group, type: ["object", "null"] },
    { content: {}, loaded: { a: "x" } },
    null,
  ],
  ["emptied", list, { content: [], formValue: [], loaded: ["x"], hasEdits: true }, undefined],
  [
    "emptied of its default",
    { ...list, default: ["x"] },
    { content: [], formValue: [], hasEdits: true },
    [],
  ],
])("an object or a list: %s", ([, schema, more, payload]) => {
  expect(containerPayload(input(schema, more)).payload).toEqual(payload);
});

test.for([
  ["no branch", undefined, {}, undefined],
  ["no branch, loaded as null", undefined, { loaded: null }, null],
  ["a branch's value", { payload: 1, hasUserValue: true }, { loaded: null }, 1],
])("a union: %s", ([, branch, more, payload]) => {
  const union = input({ type: ["string", "number", "null"] }, more);
  expect(unionPayload(union, branch, false).payload).toEqual(payload);
});

test.for([
  [false, "kept"],
  [true, undefined],
])("a hidden field that was on show before (%s) sends %s", ([wasVisible, payload]) => {
  expect(hiddenPayload({ formValue: "kept", loaded: "kept" }, wasVisible).payload).toBe(payload);
});

test("an object keeps its loaded order of keys, through a renaming too", () => {
  const members = [
    { key: "new", loadedKey: "new", payload: 0 },
    { key: "a", loadedKey: "a", payload: 1 },
    { key: "renamed", loadedKey: "b", payload: 2 },
    { key: "gone", loadedKey: "gone", payload: undefined },
  ];
  expect(Object.keys(objectContent(members, { b: 2, gone: 3, a: 1 }))).toEqual([
    "renamed",
    "a",
    "new",
  ]);
});

test.for([
  [[1, undefined, undefined], 0, [1]],
  [[1, undefined, 3], 0, [1, undefined, 3]],
  [[undefined, undefined, undefined], 2, [undefined, undefined]],
])("the tuple %j with at least %i items", ([items, minItems, content]) => {
  expect(listContent(items, { prefix: [text, text, text], minItems })).toStrictEqual(content);
});

test.for([
  [{ _id: 1, name: "a" }, { _id: 1, name: "b" }, undefined, true],
  [{ _id: 1, name: "a" }, { _id: 2, name: "a" }, undefined, false],
  [{ id: 1 }, { id: "1" }, undefined, true],
  [{ name: " Ann", password: "x" }, { id: 7, name: "ANN" }, undefined, true],
  [{ name: "Ann" }, { id: 7, name: "Bo" }, undefined, false],
  [{ name: "Ann" }, {}, undefined, false],
  [{ sku: "A", qty: 1, updatedAt: "1" }, { sku: "A", qty: 1, updatedAt: "2" }, undefined, true],
  [{ sku: "A", qty: 1 }, { sku: "B", qty: 1 }, undefined, false],
  [{ sku: "A", qty: 1 }, { sku: "A", qty: 2 }, "sku", true],
])("%j and %j, by %s, are the same record: %s", ([sent, received, identifier, isSame]) => {
  expect(isSameRecord(sent, received, identifier)).toBe(isSame);
});
