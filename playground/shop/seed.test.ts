// @vitest-environment node
import { compile } from "formtable/schema";
import { expect, test } from "vitest";
import { customerSchema, orderSchema, productSchema } from "./schemas.js";
import { seed } from "./seed.js";

test.each([
  ["customers", customerSchema],
  ["products", productSchema],
  ["orders", orderSchema],
] as const)("the sample %s are valid", async (name, schema) => {
  const model = compile(schema);
  const errors = await Promise.all(seed[name].map((record) => model.validate(record)));
  expect([...model.diagnostics, ...errors.flat()]).toEqual([]);
});
