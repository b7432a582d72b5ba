// @vitest-environment node
import { expect, test } from "vitest";
import * as z from "zod";
import { compile } from "../compile.js";

const messagesOf = async (source, value, options) =>
  (await compile(source).validate(value, options)).map((error) => error.message);

const fieldSays = (field, a, options) =>
  messagesOf({ fields: [{ name: "a", ...field }] }, { a }, options);

test.for([19.99, 4.35, 87654321.09, 0.07])("%d is a whole number of cents", async (price) => {
  expect(await messagesOf({ multipleOf: 0.01 }, price)).toEqual([]);
});

test("1.005 is not", async () => {
  expect(await messagesOf({ multipleOf: 0.01 }, 1.005)).toEqual(["Enter a multiple of 0.01"]);
});

test("a pattern that is valid only without the u flag still works", async () => {
  const schema = { pattern: "^[\\w-.]+\\_$" };
  expect(await messagesOf(schema, "a-b._")).toEqual([]);
  expect(await messagesOf(schema, "a b_")).toHaveLength(1);
});

test.for([
  [{ required: true }, "", "This field is required"],
  [{ minLength: 5 }, "abc", "Enter at least 5 characters"],
  [{ type: "email" }, "a@", "Enter an email address, such as name@example.com"],
  [{ type: "integer" }, 1.5, "Enter a whole number"],
  [{ type: "integer", min: 1000 }, 1, "Enter 1,000 or more"],
  [{ type: "phone" }, "+6212", "Enter a valid phone number"],
  [{ type: "phone" }, "0812", "Enter a valid phone number"],
  [{ type: "passport" }, "Z123456", "Enter a valid passport number"],
  [{ type: "masked", mask: "99-99" }, "12-3", "Fill in every place: ••-••"],
  [{ type: "time", step: 900 }, "09:07", "Enter a multiple of 15 minutes"],
  [{ type: "date" }, "2025-02-30", "Enter a valid date"],
  [{ type: "date", max: "2025-03-01" }, "2025-03-02", "Enter Mar 1, 2025 or earlier"],
  [{ type: "checkboxes", options: ["x"], required: true }, [], "Add at least 1 item"],
  [{ type: "file", maxSize: 1 }, new File(["ab"], "a.txt"), "a.txt is larger than 1 byte"],
  [
    { type: "file", accept: "image/*" },
    new File([], "a.txt"),
    "a.txt is not an accepted type of file",
  ],
  [{ type: "integer", min: 2, message: { min: "More" } }, 1, "More"],
  [{ required: true, message: { pattern: "No" } }, undefined, "This field is required"],
  [{ required: true, message: "Tell us" }, undefined, "Tell us"],
])("%j refuses %j in plain words", async ([field, value, message]) => {
  expect(await fieldSays(field, value)).toEqual([message]);
});

test("a day as a moment's limit is the whole day in the field's zone", async () => {
  const field = {
    type: "datetime",
    timezone: "Asia/Jakarta",
    min: "2025-03-01",
    max: "2025-03-01",
  };
  expect(await fieldSays(field, "2025-02-28T17:00:00Z")).toEqual([]);
  expect(await fieldSays(field, "2025-03-01T16:59:00Z")).toEqual([]);
  expect(await fieldSays(field, "2025-03-01T17:00:00Z")).toHaveLength(1);
});

test("a computed value that was tampered with is refused", async () => {
  const fields = [
    { name: "qty", type: "number" },
    { name: "total", type: "number", computed: "qty * 3" },
  ];
  expect(await messagesOf({ fields }, { qty: 2, total: 6 })).toEqual([]);
  expect(await messagesOf({ fields }, { qty: 2, total: 1 })).toEqual(["This should come to 6"]);
});

test("an error has its name as text and its path as keys", async () => {
  const model = compile({ properties: { "a.b": { items: { required: ["qty"] } } } });
  expect(await model.validate({ "a.b": [{}] })).toEqual([
    { name: '["a.b"][0].qty', path: ["a.b", 0, "qty"], message: "This field is required" },
  ]);
});

test("inherited names are not taken for values", async () => {
  expect(await messagesOf({ required: ["constructor", "toString"] }, {})).toHaveLength(2);
});

test("messages follow the locale and the catalogue", async () => {
  const options = {
    locale: "de-DE",
    messages: { validation: { minimum: (limit) => `Ab ${limit}` } },
  };
  expect(await fieldSays({ type: "number", min: 1000.5 }, 1, options)).toEqual(["Ab 1.000,5"]);
});

test("a Zod date's limit is told once, in words", async () => {
  const schema = z.object({ on: z.date().min(new Date("2030-01-01T00:00:00Z")) });
  expect(await messagesOf(schema, { on: new Date(0) }, { timezone: "UTC" })).toEqual([
    expect.stringMatching(/^Enter Jan 1, 2030.* or later$/),
  ]);
});

test.for(["*/*", ".pdf .txt"])(
  "a file that the input takes under %j passes too",
  async (accept) => {
    const file = new File([], "a.txt", { type: "text/plain" });
    expect(await fieldSays({ type: "file", accept }, file)).toEqual([]);
  },
);

test("uniqueItems compares by content, whatever the order of keys", async () => {
  const items = [{ a: 1, b: [2] }, { a: "1", b: [2] }, null, [], {}, new Date(0), 0, "0"];
  const again = [{ b: [2], a: 1, c: undefined }, null, new Date(0), -0];
  const errors = await compile({ uniqueItems: true }).validate([...items, ...again]);
  expect(errors.map(({ path }) => path)).toEqual([[8], [9], [10], [11]]);
});

test("uniqueItems and enum read each item a few times, however many there are", async () => {
  let reads = 0;
  const items = Array.from({ length: 500 }, (_, id) => ({
    get id() {
      reads++;
      return id;
    },
  }));
  const schema = { uniqueItems: true, items: { enum: items.map(({ id }) => ({ id })) } };
  expect(await messagesOf(schema, items)).toEqual([]);
  expect(reads).toBeLessThan(500 * 30);
  expect(await messagesOf(schema, [{ id: 500 }])).toEqual(["Choose one of the options"]);
});

const zodChain = z.object({
  get next() {
    return z.union([z.number(), zodChain]);
  },
});
const jsonChain = {
  type: "object",
  properties: { next: { anyOf: [{ type: "number" }, { $ref: "#" }] } },
};

test.for([
  ["JSON Schema", jsonChain],
  ["Zod", zodChain],
])("under %s, a deep value gets a result or a refusal that names the limit", async ([, schema]) => {
  const chain = (depth, end) => Array.from({ length: depth }).reduce((next) => ({ next }), end);
  const refusal = ["Too deeply nested to be checked. The limit is 200 levels"];
  expect(await messagesOf(schema, chain(200, 1))).toEqual([]);
  expect(await messagesOf(schema, chain(200, "x"))).toHaveLength(1);
  expect([[], refusal]).toContainEqual(await messagesOf(schema, chain(1000, 1)));
  expect(await messagesOf(schema, chain(50_000, 1))).toEqual(refusal);
});
