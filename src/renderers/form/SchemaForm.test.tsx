import { act, screen, waitFor } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import {
  button,
  field,
  object,
  openForm,
  settle,
  shownErrors,
  text,
} from "../../../tests/support/openForm.tsx";

const person = object({ name: { ...text, minLength: 3 }, city: text });

test("a bad schema shows in place, and what was typed is back once it is mended", async () => {
  const { user, rerender, submit } = openForm({ fields: [{ name: "a" }, { name: "b" }] });
  await user.type(field("A"), "1{Tab}2");
  rerender({ schema: { fields: [{ name: "a", type: "emial" }] } });
  expect(screen.getByRole("alert")).toHaveTextContent(
    'fields[0].type: "emial" is not a field type. Did you mean "email"?',
  );
  rerender({ schema: { fields: [{ name: "c" }, { name: "a", label: "First" }] } });
  expect(field("First")).toHaveValue("1");
  expect(await submit()).toStrictEqual({ a: "1" });
});

test("a value of equal content resets nothing, and a different one loads", async () => {
  const { user, rerender, ref } = openForm(person, { value: { name: "Abc" } });
  await user.type(field("Name"), "d");
  rerender({ value: { name: "Abc" } });
  expect(field("Name")).toHaveValue("Abcd");
  rerender({ value: { name: "Xyz" } });
  expect(field("Name")).toHaveValue("Xyz");
  expect(ref.current.isDirty()).toBe(false);
});

test("a host that hands values back, even late, undoes no typing", async () => {
  const seen = [];
  const { user, rerender } = openForm(person, {
    value: {},
    onChanging: (value) => seen.push(value),
  });
  await user.type(field("Name"), "abc");
  rerender({ value: seen[0] });
  rerender({ value: structuredClone(seen[2]) });
  expect(field("Name")).toHaveValue("abc");
  expect(field("Name")).toHaveFocus();
});

test("onChanging follows each key and onChange each finished edit, and neither a mount", async () => {
  const [onChanging, onChange] = [vi.fn(), vi.fn()];
  const { user } = openForm(person, { value: { city: " x " }, onChanging, onChange });
  expect(onChanging).not.toHaveBeenCalled();
  await user.type(field("Name"), "ab");
  expect(onChanging.mock.calls.map(([value]) => value.name)).toEqual(["a", "ab"]);
  expect(onChange).not.toHaveBeenCalled();
  await user.keyboard("{Tab}{Tab}");
  expect(onChange.mock.calls).toEqual([[{ city: " x ", name: "ab" }]]);
});

test.for([
  ["changing", [1, 1]],
  ["changed", [0, 1]],
  ["submit", [0, 0]],
])("validateOn %s", async ([validateOn, counts]) => {
  const { user } = openForm({ ...person, required: ["city"] }, { validateOn });
  const count = async () => {
    await settle();
    return Object.keys(shownErrors()).length;
  };
  await user.type(field("Name"), "a");
  const whileTyping = await count();
  await user.tab();
  expect([whileTyping, await count()]).toEqual(counts);
});

test("revalidateOn changed keeps an error until the edit is finished", async () => {
  const { user, submit } = openForm(person, { revalidateOn: "changed", value: { name: "ab" } });
  await submit();
  await user.keyboard("{End}c");
  await settle();
  expect(Object.keys(shownErrors())).toEqual(["name"]);
  await user.tab();
  await waitFor(() => expect(shownErrors()).toEqual({}));
});

test("a throwing onSubmit says why and keeps everything typed", async () => {
  const onSubmit = () => Promise.reject(new Error("The server is down"));
  const { user, submit, ref } = openForm(person, { onSubmit });
  await user.type(field("City"), "Oslo");
  await submit();
  expect(screen.getByRole("alert")).toHaveTextContent("The server is down");
  expect(field("City")).toHaveValue("Oslo");
  expect(ref.current.isDirty()).toBe(true);
});

test("a server's errors land on their fields however it spells them, until each is edited", async () => {
  const errors = [
    { name: "tags[0]", message: "A" },
    { name: "tags.1", message: "B" },
    { name: "/tags/2", message: "C" },
    { path: ["nowhere"], message: "D" },
  ];
  const { user, submit } = openForm(object({ tags: { type: "array", items: text } }), {
    value: { tags: ["a", "b", "c"] },
    onSubmit: () => ({ ok: false, errors }),
  });
  await submit();
  expect(screen.getByRole("alert")).toHaveTextContent("nowhere: D");
  await user.keyboard("x");
  await waitFor(() => expect(shownErrors()).toEqual({ "tags[1]": "B", "tags[2]": "C" }));
});

test("a double click submits once, however quick the submit", async () => {
  const { user, onSubmit } = openForm(person);
  await user.dblClick(button("Submit"));
  await settle(20);
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test("the ref sets, validates, resets and submits", async () => {
  const { ref, onSubmit } = openForm(person, { value: { name: "Abc" } });
  act(() => ref.current.setValue({ name: "x" }));
  expect(field("Name")).toHaveValue("x");
  expect(ref.current.isDirty()).toBe(true);
  expect(await act(() => ref.current.validate())).toEqual([
    { name: "name", path: ["name"], message: "Enter at least 3 characters" },
  ]);
  expect(await act(() => ref.current.submit())).toBe(false);
  act(() => ref.current.resetValue());
  expect(shownErrors()).toEqual({});
  expect(await act(() => ref.current.submit())).toBe(true);
  expect(onSubmit.mock.calls).toEqual([[{ name: "Abc" }]]);
});

test("the react-hook-form instance reads, sets and flags fields by their own names", async () => {
  const { user, ref, submit } = openForm(object({ home: person }));
  await user.type(field("City"), "Oslo");
  const { form } = ref.current;
  expect(form.getValues("home.city")).toBe("Oslo");
  act(() => form.setValue("home.name", "Abc"));
  expect(field("Name")).toHaveValue("Abc");
  act(() => form.setError("home.city", { message: "No" }));
  expect(shownErrors()).toEqual({ "home.city": "No" });
  expect(await submit()).toStrictEqual({ home: { name: "Abc", city: "Oslo" } });
  act(() => form.reset({ home: { city: "Bern" } }));
  expect(await submit()).toStrictEqual({ home: { city: "Bern" } });
});

test("Zod's messages, coercion and transforms hold, and unknown keys still come back", async () => {
  const schema = z.object({
    code: z
      .string()
      .min(2, "Too short")
      .transform((code) => code.toUpperCase()),
    count: z.coerce.number().max(5),
    when: z.date(),
    free: z.string().refine(async (name) => name !== "taken", "Taken"),
  });
  const when = new Date("2025-03-01T09:00:00.123Z");
  const { user, submit } = openForm(schema, {
    value: { id: 7, code: "a", count: 9, when, free: "taken" },
  });
  await submit();
  expect(shownErrors()).toEqual({ code: "Too short", count: "Enter 5 or less", free: "Taken" });
  await user.type(field("Code"), "b{Tab}2");
  await user.type(field("Free"), "!");
  expect(await submit()).toStrictEqual({ id: 7, code: "AB", count: 2, when, free: "taken!" });
});

test("an inline Zod schema resets nothing, and its latest refinement is the one used", async () => {
  const schemaFor = (banned) => z.object({ a: z.string().refine((a) => a !== banned, "Banned") });
  const { user, submit, rerender } = openForm(schemaFor("x"));
  await user.type(field("A"), "y");
  rerender({ schema: schemaFor("y") });
  await submit();
  expect(shownErrors()).toEqual({ a: "Banned" });
});

test("a file field gives a File, a data URL or what upload returns", async () => {
  const file = new File(["hi"], "a.txt", { type: "text/plain" });
  const fields = ["file", "dataUrl", "upload"].map((as) => ({
    name: as,
    label: `As ${as}`,
    type: "file",
    as,
  }));
  const { user, submit, ref } = openForm({ fields }, { upload: async ({ name }) => ({ name }) });
  for (const { label } of fields) await user.upload(field(label), file);
  await waitFor(() => expect(Object.keys(ref.current.getValue())).toHaveLength(3));
  const payload = await submit();
  expect(payload.file).toBe(file);
  expect(payload.dataUrl).toMatch(/^data:text\/plain;.*base64,aGk=$/);
  expect(payload.upload).toEqual({ name: "a.txt" });
});

test("a host can undo, by going back to a value that it was given earlier", async () => {
  const seen = [];
  const { user, rerender } = openForm(person, {
    value: {},
    onChanging: (value) => seen.push(value),
  });
  await user.type(field("Name"), "ab");
  rerender({ value: seen[1] });
  rerender({ value: seen[0] });
  expect(field("Name")).toHaveValue("a");
});

test("a host that rewrites the value on each key doesn't take the focus away", async () => {
  const form = openForm(person, {
    value: {},
    onChanging: ({ name }) => form.rerender({ value: { name: name.toUpperCase() } }),
  });
  await form.user.type(field("Name"), "abc");
  expect(field("Name")).toHaveValue("ABC");
  expect(field("Name")).toHaveFocus();
});

test("a reset drops text that couldn't be read", async () => {
  const { user, ref } = openForm(object({ n: { type: "number" } }));
  await user.type(field("N"), "abc");
  act(() => ref.current.resetValue());
  expect(field("N")).toHaveValue("");
});

test("a host that hands back late copies undoes no typing", async () => {
  const seen = [];
  const { user, rerender } = openForm(person, {
    value: {},
    onChanging: (value) => seen.push(value),
  });
  await user.type(field("Name"), "ab");
  rerender({ value: structuredClone(seen[0]) });
  expect(field("Name")).toHaveValue("ab");
});

test.for([
  [1, "Oslo"],
  [2, ""],
])("what is typed during a save survives record 1 becoming record %i as %j", async ([id, city]) => {
  const { user, rerender } = openForm(person, {
    value: { id: 1 },
    onSubmit: () => new Promise(() => {}),
  });
  await user.type(field("Name"), "Abc{Enter}");
  await settle();
  await user.type(field("City"), "Oslo");
  rerender({ value: { id, name: "ABC" } });
  expect([field("Name").value, field("City").value]).toEqual(["ABC", city]);
});

test("a server's error follows a row that moved while it was on its way", async () => {
  let answer;
  const onSubmit = () => new Promise((resolve) => (answer = resolve));
  const { user } = openForm(
    { fields: [{ name: "l", of: {} }] },
    { value: { l: ["a", "b"] }, onSubmit },
  );
  await user.click(button("Submit"));
  await settle();
  await user.click(button("Move L 1 down"));
  answer({ ok: false, errors: [{ name: "l[0]", message: "Bad" }] });
  await waitFor(() => expect(shownErrors()).toEqual({ "l[1]": "Bad" }));
});

test.for([
  [1, "Oslo"],
  [2, ""],
])(
  "what is typed after a save carries over to _id %i as %j, however late it comes",
  async ([_id, city]) => {
    const { user, rerender, submit } = openForm(person, { value: { _id: 1, name: "Abc" } });
    await submit();
    await user.type(field("City"), "Oslo");
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
    rerender({ value: { _id, name: "ABC" } });
    clock.mockRestore();
    expect([field("Name").value, field("City").value]).toEqual(["ABC", city]);
  },
);
