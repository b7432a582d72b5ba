import { expect, test } from "vitest";
import * as z from "zod";
import { button, field, openForm } from "../../../tests/support/openForm.tsx";

test("ids stay with their rows through a transform that sorts them", async () => {
  const rows = z
    .array(z.object({ n: z.number() }))
    .transform((all) => all.toSorted((a, b) => a.n - b.n));
  const l = [
    { id: "two", n: 2 },
    { id: "one", n: 1 },
  ];
  const { submit } = openForm(z.object({ l: rows }), { value: { l } });
  expect(await submit()).toEqual({ l: l.toReversed() });
});

test("a list with a default can be emptied, and a cleared text shows the default it will get", async () => {
  const schema = z.object({ a: z.string().default("x"), l: z.array(z.string()).default(["q"]) });
  const { user, submit } = openForm(schema, { value: { a: "y", l: ["k"] } });
  await user.clear(field("A"));
  await user.click(button("Remove L 1"));
  expect(field("A")).toHaveAttribute("placeholder", "x");
  expect(await submit()).toEqual({ a: "x", l: [] });
});

test("readonly freezes the output, not the form", async () => {
  const { user, submit } = openForm(z.object({ box: z.object({ x: z.string() }).readonly() }));
  await user.type(field("X"), "1");
  expect(await submit()).toEqual({ box: { x: "1" } });
});

test("dates inside a default stay dates", async () => {
  const { submit } = openForm(z.object({ l: z.array(z.date()).default([new Date(0)]) }));
  expect(await submit()).toEqual({ l: [new Date(0)] });
});

test("records, tuples, enums and nullables are filled in", async () => {
  const schema = z.object({
    sizes: z.record(z.string(), z.number()),
    pair: z.tuple([z.string(), z.boolean()]),
    tone: z.enum(["warm", "cold"]),
    note: z.string().nullable(),
  });
  const { user, submit } = openForm(schema);
  await user.click(button("Add entry"));
  await user.keyboard("s{Tab}1");
  await user.type(field("Pair 1"), "a");
  await user.selectOptions(field("Tone"), "cold");
  expect(await submit()).toEqual({ sizes: { s: 1 }, pair: ["a", false], tone: "cold", note: null });
});
