import { fireEvent, screen, waitFor } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { field } from "../../support/openForm.tsx";
import { failOnConsoleErrors, openMuiForm } from "./openMuiForm.tsx";

failOnConsoleErrors();

test.each([
  [{ type: "text" }, "Sari", "Sari"],
  [{ type: "textarea" }, "one{Enter}two", "one\ntwo"],
  [{ type: "password" }, "s3cret", "s3cret"],
  [{ type: "email" }, "a@example.com", "a@example.com"],
  [{ type: "number" }, "1.234,5", 1234.5],
  [{ type: "money", currency: "EUR" }, "19,9", 19.9],
  [{ type: "pin" }, "00 42", "0042"],
  [{ type: "masked", mask: "99-aa" }, "12ab", "12-ab"],
  [{ type: "phone", country: "ID" }, "081234567890", "+6281234567890"],
  [{ type: "tags" }, "red{Enter}blue{Enter}", ["red", "blue"]],
  [{ type: "color" }, "#12ab34", "#12ab34"],
  [{ type: "date" }, "1.3.2027", "2027-03-01"],
  [{ type: "time" }, "09:30", "09:30"],
])("%j is typed in a TextField, in German", async (settings, keys, value) => {
  const form = openMuiForm([{ name: "a", ...settings }], { provider: { locale: "de-DE" } });
  expect(field("A").closest(".MuiTextField-root")).toBeInTheDocument();
  await form.user.type(field("A"), keys);
  await waitFor(async () => expect(await form.submit()).toEqual({ a: value }), { timeout: 20_000 });
});

test("text that is no number stays, with one label and one error", async () => {
  const form = openMuiForm([{ name: "age", type: "integer", help: "In years" }]);
  await form.user.type(field("Age"), "1.5");
  expect(await form.submit()).toBeUndefined();
  expect(field("Age")).toHaveValue("1.5");
  expect(field("Age").labels).toHaveLength(1);
  expect(field("Age")).toHaveAccessibleDescription("Enter a whole number In years");
  expect(screen.getAllByText("Enter a whole number")).toHaveLength(1);
});

test("a moment keeps its offset until the other of a repeated hour is chosen", async () => {
  const defaultValues = { at: "2027-10-31T02:30:00+02:00" };
  const form = openMuiForm([{ name: "at", type: "datetime", timezone: "Europe/Berlin" }], {
    defaultValues,
  });
  expect(await form.submit()).toEqual(defaultValues);
  await form.user.click(screen.getByLabelText(/^Later/));
  expect(await form.submit()).toEqual({ at: "2027-10-31T01:30:00.000Z" });
});

const odd = [
  { label: "Zero", value: 0 },
  { label: "Zero as text", value: "0" },
  { label: "No", value: false },
  { label: "Pair", value: { x: 1 } },
];

test.each(["select", "combobox"])("a %s gives option values of any type", async (type) => {
  const form = openMuiForm([{ name: "a", type, options: [{ optgroup: "Odd", options: odd }] }]);
  for (const { label, value } of odd) {
    await form.choose("A", label);
    expect(await form.submit()).toEqual({ a: value });
  }
});

test("a select is emptied by its first entry, and a nullable checkbox is one", async () => {
  const form = openMuiForm([{ name: "a", type: "checkbox", nullable: true }]);
  await form.choose("A", "No");
  expect(await form.submit()).toEqual({ a: false });
  await form.choose("A", "Select…");
  expect(await form.submit()).toEqual({ a: null });
});

test("an invalid select takes the focus", async () => {
  const form = openMuiForm([{ name: "a", type: "select", options: odd, required: true }]);
  await form.submit();
  expect(screen.getByRole("combobox")).toHaveFocus();
  expect(screen.getByRole("combobox")).toHaveAccessibleDescription("This field is required");
});

test("text in a combobox picks the option that it names, and is an error otherwise", async () => {
  const form = openMuiForm([{ name: "a", type: "combobox", options: odd }]);
  await form.user.type(field("A"), "pai{Enter}");
  expect(await form.submit()).toEqual({ a: { x: 1 } });
  await form.user.clear(field("A"));
  await form.user.type(field("A"), "other");
  expect(await form.submit()).toBeUndefined();
  expect(field("A")).toHaveValue("other");
  expect(field("A")).toHaveAccessibleDescription("Choose one of the options");
  await form.user.clear(field("A"));
  expect(await form.submit()).toEqual({});
});

test("a multiselect adds and removes values, by pointer and keyboard", async () => {
  const form = openMuiForm([{ name: "a", type: "multiselect", options: odd }]);
  await form.choose("A", "Pair");
  await form.user.keyboard("zero{ArrowDown}{Enter}");
  expect(await form.submit()).toEqual({ a: [{ x: 1 }, 0] });
  await form.user.type(field("A"), "{Backspace}");
  expect(await form.submit()).toEqual({ a: [{ x: 1 }] });
  await form.user.click(screen.getByTitle("Clear"));
  expect(await form.submit()).toEqual({});
});

test("a source names the stored value, is paged, and is asked again after it fails", async () => {
  const load = vi.fn(async ({ page }) => ({
    options: [{ label: `Town ${page}`, value: page }],
    hasMore: page < 2,
  }));
  load.mockRejectedValueOnce(new Error("Offline"));
  const lookup = async () => [{ label: "Town 9", value: 9 }];
  const form = openMuiForm([{ name: "a", type: "combobox", source: "towns" }], {
    defaultValues: { a: 9 },
    optionSources: { towns: { load, lookup } },
  });
  await waitFor(() => expect(field("A")).toHaveValue("Town 9"));
  await form.user.click(field("A"));
  await form.user.click(await screen.findByText("Try again"));
  await form.user.click(await screen.findByText("Load more"));
  await form.user.click(await screen.findByText("Town 2"));
  expect(await form.submit()).toEqual({ a: 2 });
});

const choices = [
  { name: "radio", type: "radio", options: odd.slice(0, 2) },
  { name: "boxes", type: "checkboxes", options: odd.slice(2) },
  { name: "tick", type: "checkbox" },
  { name: "flip", type: "switch" },
  { name: "level", type: "range", min: 0.05, max: 1, step: 0.1 },
];
const stored = { radio: 0, boxes: [false], tick: false, flip: true, level: 0.05 };

async function editChoices(user) {
  for (const label of ["Zero as text", "Pair", "Tick", "Flip"]) await user.click(field(label));
  fireEvent.keyDown(field("Level"), { key: "ArrowRight" });
}

test("radios, checkboxes, a switch and a slider give their values", async () => {
  const form = openMuiForm(choices, { defaultValues: stored });
  await editChoices(form.user);
  expect(await form.submit()).toEqual({
    radio: "0",
    boxes: [false, { x: 1 }],
    tick: true,
    flip: false,
    level: 0.15,
  });
});

test("read-only fields take no edit", async () => {
  const others = [
    { name: "name" },
    { name: "plan", type: "select", options: odd },
    { name: "tags", type: "multiselect", options: odd },
  ];
  const defaultValues = { ...stored, name: "Sari", plan: 0, tags: [0] };
  const fields = [...choices, ...others].map((one) => ({ ...one, readOnly: true }));
  const form = openMuiForm(fields, { defaultValues });
  await editChoices(form.user);
  await form.user.type(field("Name"), "x");
  await form.user.type(field("Tags"), "{Backspace}");
  await form.user.click(screen.getByRole("combobox", { name: "Plan" }));
  expect(screen.queryByRole("listbox")).toBeNull();
  expect(await form.submit()).toEqual(defaultValues);
});

test("a rating is chosen and cleared", async () => {
  const form = openMuiForm([{ name: "a", type: "rating" }]);
  fireEvent.click(field("4 out of 5"));
  expect(await form.submit()).toEqual({ a: 4 });
  fireEvent.click(field("Clear"));
  expect(await form.submit()).toEqual({});
});

test("a file is sent as it was chosen", async () => {
  const form = openMuiForm([{ name: "a", type: "file" }]);
  const file = new File(["x"], "a.txt");
  await form.user.upload(field(/^A/), file);
  expect((await form.submit()).a).toBe(file);
});
