import { defineFieldType, defineSchema } from "formtable/schema";
import * as z from "zod";

export const customer = defineSchema({
  fields: [
    { name: "email", type: "email", required: true },
    { name: "seats", type: "integer" },
    { name: "plan", options: ["free", "team"] },
    { name: "since", type: "datetime" },
    { name: "address", fields: [{ name: "city" }] },
    { name: "lines", of: { fields: [{ name: "qty", type: "number", required: true }] } },
  ],
});

export const signUp = z.object({
  name: z.string(),
  age: z.string().transform(Number),
  terms: z.literal(true),
});

export const category = z.object({
  title: z.string(),
  get children() {
    return z.array(category);
  },
});

export const stars = defineFieldType({
  name: "stars",
  base: "integer",
  settings: { outOf: { type: "integer" } },
});

export interface Customer {
  id: number;
  email: string;
  seats: number | null;
  plan: string;
  createdBy: string;
}

export declare const rows: Customer[];

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if the value's type is exactly `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Wanted>(...different: Same<Actual, Wanted> extends true ? [] : [Actual]): undefined;
};
