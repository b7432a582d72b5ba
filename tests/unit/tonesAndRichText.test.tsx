import { render, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { FormtableProvider, SchemaForm, SchemaTable, type WidgetProps } from "formtable";
import { fromCsv, toCsv } from "formtable/data";
import { expect, test } from "vitest";
import { fromPanel, toPanel } from "../../playground/builder/panelValue.js";
import { openForm } from "../support/openForm.js";

const options = [
  { label: "Paid", value: 1, tone: "success" },
  { label: "Draft", value: 2, tone: "neutral" },
  { label: "Other", value: 3 },
];
const components = { Badge: ({ tone, children }) => <mark title={tone}>{children}</mark> };
const badges = (root: ParentNode = document) =>
  Array.from(root.querySelectorAll("mark"), (mark) => `${mark.textContent}:${mark.title}`);

test.each([
  ["select", 1, ["Paid:success"]],
  ["select", 3, []],
  ["combobox", 2, ["Draft:"]],
  ["multiselect", [1, 3], ["Paid:success"]],
  ["radio", 1, ["Paid:success", "Draft:"]],
  ["checkboxes", [], ["Paid:success", "Draft:"]],
])("a %s with %j draws its toned options as badges", (type, a, expected) => {
  render(
    <FormtableProvider components={components}>
      <SchemaForm schema={{ fields: [{ name: "a", type, options }] }} defaultValues={{ a }} />
    </FormtableProvider>,
  );
  expect(badges()).toEqual(expected);
});

test("so do a cell, a source's cell and a filter", async () => {
  const fields = [
    { name: "a", options },
    { name: "b", type: "select", source: "states" },
  ];
  const states = { load: async () => ({ options }), lookup: async () => options };
  render(
    <FormtableProvider components={components}>
      <SchemaTable schema={{ fields }} data={[{ id: 1, a: 1, b: 2 }]} optionSources={{ states }} />
    </FormtableProvider>,
  );
  await screen.findByText("Draft");
  expect(badges()).toEqual(["Paid:success", "Draft:"]);
  await userEvent.click(screen.getByRole("button", { name: "Filter" }));
  const choice = await screen.findByRole("checkbox", { name: "Paid" });
  expect(badges(choice.closest("[role=group]"))).toEqual(["Paid:success", "Draft:"]);
});

test("the builder keeps tones when an option is edited", () => {
  const field = { name: "a", options: [{ label: "Paid", value: "p", tone: "success" }] };
  const edited = [{ ...field.options[0], label: "Settled" }];
  expect(fromPanel(field, { ...toPanel(field), options: edited }, []).options).toEqual(edited);
});

const label = "I accept the [**terms**](/terms)";
const help = "Read *all* of [this](javascript:alert(1)), <b>2 * 3</b> \\*times\\*";
const terms = { name: "ok", type: "checkbox", const: true, required: true, label, help };
const schema = { fields: [{ ...terms, richText: true }] };

test("without the hint, marks are text", () => {
  openForm({ fields: [terms] });
  expect(screen.getByRole("checkbox", { name: label })).toHaveAccessibleDescription(help);
});

test("with it, a label has safe links, and is plain in the summary", async () => {
  const { submit } = openForm(schema);
  expect(screen.getByRole("checkbox", { name: /^I accept the terms/ })).toHaveAccessibleDescription(
    "Read all of this, <b>2 * 3</b> *times*",
  );
  expect(within(screen.getByRole("link")).getByRole("strong")).toHaveTextContent("terms");
  expect(screen.getByRole("link")).toHaveAttribute("href", "/terms");
  await submit();
  expect(screen.getByRole("alert")).toHaveTextContent("I accept the terms");
});

test("a translation's marks are drawn in the form, and dropped from headings", async () => {
  const translate = (text: string) => (text === "key" ? label : text);
  const keyed = { fields: [{ name: "ok", type: "checkbox", label: "key", richText: true }] };
  render(
    <FormtableProvider translate={translate}>
      <SchemaForm schema={keyed} />
      <SchemaTable schema={keyed} data={[{ id: 1, ok: true }]} />
    </FormtableProvider>,
  );
  expect(screen.getByRole("link")).toHaveAttribute("href", "/terms");
  expect(screen.getByRole("columnheader")).toHaveTextContent(/^I accept the terms/);
  const csv = toCsv(schema, [{ ok: true }]);
  expect(csv).toMatch(/^\W*I accept the terms\r\n/);
  expect((await fromCsv(schema, csv)).rows).toEqual([{ ok: true }]);
});

test("a widget that draws its own label gets both forms", () => {
  const Own = ({ field }: WidgetProps) => <p title={field?.label}>{field?.labelContent}</p>;
  openForm(schema, { widgets: { checkbox: Object.assign(Own, { fieldKind: "none" }) } });
  expect(screen.getByTitle("I accept the terms")).toContainElement(screen.getByRole("link"));
});
