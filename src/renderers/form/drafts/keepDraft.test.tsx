import { screen } from "@testing-library/react";
import { beforeEach, expect, test, vi } from "vitest";
import { button, field, openForm } from "../../../../tests/support/openForm.tsx";

const key = "formtable:draft:k";
const login = [{ name: "user" }, { name: "secret", type: "password" }];
const schema = {
  fields: [
    { name: "title" },
    { name: "note", default: "hello" },
    { name: "pin", type: "pin" },
    { name: "scan", type: "file" },
    { name: "logins", of: { fields: login } },
  ],
};

beforeEach(() => localStorage.clear());

test("a draft comes back without its secrets, and goes once it is sent", async () => {
  const first = openForm(schema, { draftKey: "k" });
  await first.user.type(field("Title"), "Plan");
  await first.user.clear(field("Note"));
  await first.user.type(field("Pin"), "4321");
  await first.user.upload(field("Scan"), new File(["x"], "scan.png"));
  await first.user.click(button("Add to Logins"));
  await first.user.keyboard("me{Tab}hunter2");
  window.dispatchEvent(new Event("pagehide"));
  expect(localStorage.getItem(key)).toContain("Plan");
  expect(localStorage.getItem(key)).not.toMatch(/4321|hunter2|scan\.png/);
  first.unmount();

  const second = openForm(schema, { draftKey: "k" });
  expect(screen.getByText("Your unsent changes are back")).toBeVisible();
  expect(await second.submit()).toEqual({ title: "Plan", logins: [{ user: "me" }] });
  expect(localStorage.getItem(key)).toBeNull();
});

test("a draft keeps loaded secrets with their rows, and others' changes to the record", async () => {
  const logins = [
    { user: "a", secret: "one" },
    { user: "b", secret: "two" },
  ];
  const first = openForm(schema, { draftKey: "k", value: { id: 1, title: "Old", logins } });
  await first.user.click(button("Remove Logins 1"));
  await first.user.type(field("User"), "!");
  first.unmount();
  expect(localStorage.getItem(key)).not.toContain("two");

  const second = openForm(schema, { draftKey: "k" });
  second.rerender({ value: { id: 1, title: "New", logins } });
  expect(await second.submit()).toEqual({
    id: 1,
    title: "New",
    logins: [{ user: "b!", secret: "two" }],
  });
});

test("a draft of format 1 opens, and can be discarded", async () => {
  localStorage.setItem(key, '{"version":1,"saved":{"changes":[["title",{"value":"Kept"}]]}}');
  const { user } = openForm(schema, { draftKey: "k" });
  expect(field("Title")).toHaveValue("Kept");
  await user.click(button("Discard them"));
  expect(field("Title")).toHaveValue("");
  expect(localStorage.getItem(key)).toBeNull();
});

test.for(["{", '{"version":99}', '{"version":1,"saved":5}'])(
  "the draft %s is set aside",
  (text) => {
    localStorage.setItem(key, text);
    openForm(schema, { draftKey: "k" });
    expect(screen.getByText(/could not be read/)).toBeVisible();
    expect(localStorage.getItem(`${key}:unreadable`)).toBe(text);
  },
);

test("a full store is reported, and typing goes on", async () => {
  const full = vi.spyOn(Storage.prototype, "setItem").mockImplementation(() => {
    throw new DOMException("Full", "QuotaExceededError");
  });
  const { user } = openForm(schema, { draftKey: "k" });
  await user.type(field("Title"), "a");
  expect(await screen.findByText(/can’t be saved as a draft/)).toBeVisible();
  expect(field("Title")).toHaveValue("a");
  full.mockRestore();
});

test.for([
  ["id", (id) => ({ id })],
  ["content", () => ({})],
])("an edit finds its row by %s after someone has added another", async ([, idOf]) => {
  const [added, a, b] = ["new", "a", "b"].map((user, id) => ({ ...idOf(id), user }));
  const first = openForm(schema, { draftKey: "k", value: { logins: [a, b] } });
  await first.user.type(screen.getAllByLabelText("User")[1], "!");
  first.unmount();
  const second = openForm(schema, { draftKey: "k", value: { logins: [added, a, b] } });
  expect(await second.submit()).toEqual({ logins: [added, a, { ...b, user: "b!" }] });
});

test("a secret doesn't reach a draft through a computed field", async () => {
  const fields = [
    { name: "secret", type: "password" },
    { name: "echo", computed: "secret + '!'" },
  ];
  const { user, unmount } = openForm({ fields }, { draftKey: "k" });
  await user.type(field("Secret"), "hunter2");
  unmount();
  expect(localStorage.getItem(key)).toBe('{"version":1,"isEdit":false,"saved":{"changes":[]}}');
});

test("discarding a draft also undoes it in a host that holds the value", async () => {
  localStorage.setItem(key, '{"version":1,"saved":{"changes":[["title",{"value":"Draft"}]]}}');
  const { user, rerender, ref } = openForm(schema, { draftKey: "k", value: { title: "Saved" } });
  rerender({ value: ref.current.getValue() });
  await user.click(button("Discard them"));
  expect(field("Title")).toHaveValue("Saved");
  expect(localStorage.getItem(key)).toBeNull();
});

test("a draft keeps undeclared keys, and the loaded value behind unreadable text", async () => {
  const fields = [
    { name: "n", type: "number" },
    { name: "rows", of: { fields: [{ name: "x" }] } },
  ];
  const props = { draftKey: "k", value: { n: 5, rows: [{ x: "a", sku: 7 }] } };
  const first = openForm({ fields }, props);
  await first.user.click(button("Duplicate Rows 1"));
  await first.user.type(field("N"), "x");
  first.unmount();
  const rows = [{ x: "a", sku: 7 }, { x: "a" }];
  expect(await openForm({ fields }, props).submit()).toEqual({ n: 5, rows });
});

test("a widget's value that may hold a password anywhere is not stored", async () => {
  const Vault = ({ id, onChange }) => (
    <input id={id} onChange={() => onChange({ logins: [{ secret: "hunter2" }] })} />
  );
  const fields = [
    { name: "vault", widget: "vault", fields: [{ name: "logins", of: { fields: login } }] },
  ];
  const { user, unmount } = openForm({ fields }, { draftKey: "k", widgets: { vault: Vault } });
  await user.type(field("Vault"), "k");
  unmount();
  expect(localStorage.getItem(key)).not.toContain("hunter2");
});

test("edits stay with the key that they were made under", async () => {
  const { user, rerender } = openForm(schema, { draftKey: "k" });
  await user.type(field("Title"), "Mine");
  rerender({ draftKey: "other" });
  expect(field("Title")).toHaveValue("");
  rerender({ draftKey: "k" });
  expect(field("Title")).toHaveValue("Mine");
});
