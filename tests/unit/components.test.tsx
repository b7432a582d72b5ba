import { render, screen, waitFor, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { defaultComponents, FormtableProvider, SchemaForm, SchemaTable } from "formtable";
import { SchemaAdmin } from "formtable/admin";
import { memoryProvider } from "formtable/data";
import { expect, test, vi } from "vitest";
import { button, field } from "../support/openForm.js";
import { plainParts } from "../support/plainParts.js";

const user = userEvent.setup({ delay: null });
const press = async (name) => user.click(await screen.findByRole("button", { name }));
const draw = (ui, components = plainParts) =>
  render(<FormtableProvider components={components}>{ui}</FormtableProvider>);

const partElements =
  "button, label, a, svg, progress, dialog, table, thead, tbody, tfoot, tr, th, td";
const partClasses =
  ".ft-button, .ft-notice, .ft-badge, .ft-spinner, .ft-popover, .ft-toast, .ft-small-input, .ft-plain-check, .ft-field-error, .ft-field-help, .ft-group-title, .ft-row, .ft-tabs, .ft-steps";
const builtIn = () =>
  Array.from(
    document.querySelectorAll(`:is(${partElements}):not([data-part]), ${partClasses}`),
    (element) => element.cloneNode().outerHTML,
  );

/** Checks that these parts are on the page, and nothing built-in. */
function expectOnly(...parts) {
  expect(builtIn()).toEqual([]);
  const drawn = Array.from(document.querySelectorAll("[data-part]"), ({ dataset }) => dataset.part);
  expect([...new Set(drawn)]).toEqual(expect.arrayContaining(parts));
}

const order = {
  fields: [
    { name: "name", required: true, help: "In full", tooltip: "As on your card" },
    { name: "secret", type: "password" },
    { name: "gift", type: "checkbox" },
    { name: "colours", type: "multiselect", options: ["Red", "Blue"] },
    { name: "tags", of: {} },
    { name: "lines", display: "table", of: { fields: [{ name: "item", required: true }] } },
  ],
};
const paged = (type) => ({
  ...order,
  layout: {
    type,
    sections: [
      { title: "Who", fields: ["name"] },
      { title: "What", description: "The goods", fields: ["tags"] },
    ],
  },
});

test("every part has a replacement here, and the check sees the defaults", () => {
  expect(Object.keys(plainParts).toSorted()).toEqual(Object.keys(defaultComponents).toSorted());
  draw(<SchemaForm schema={order} />, {});
  expect(builtIn()).not.toEqual([]);
});

test("a form with lists, tabs and errors draws only the app's parts, and works", async () => {
  const onSubmit = vi.fn();
  draw(
    <SchemaForm
      schema={paged("tabs")}
      value={{ colours: ["Red"], tags: ["a"], lines: [{}] }}
      onSubmit={onSubmit}
    />,
  );
  await press("Submit");
  await screen.findByRole("alert");
  expectOnly(
    "Field",
    "Group",
    "ListRow",
    "Tabs",
    "Badge",
    "Notice",
    "Link",
    "HelpTip",
    "Icon",
    "Button",
    "Table",
  );
  expect(field("Name")).toHaveFocus();
  await user.keyboard("Ann");
  await press(/^What/);
  await user.click(field("Gift"));
  await press("Duplicate Tags 1");
  await press("Remove Lines 1");
  await press("Submit");
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({
    name: "Ann",
    gift: true,
    colours: ["Red"],
    tags: ["a", "a"],
  });
});

test.for([
  ["a wizard", paged("wizard"), undefined, "Steps"],
  ["sections", paged("sections"), undefined, "Group"],
  [
    "a map of unions",
    { type: "object", additionalProperties: { type: ["string", "number"] } },
    { a: 1 },
    "Input Select",
  ],
])("%s draws only the app's parts", ([, schema, value, parts]) => {
  draw(<SchemaForm schema={schema} value={value} />);
  expectOnly(...parts.split(" "));
});

const book = {
  fields: [
    { name: "title", required: true },
    { name: "site", type: "url" },
    { name: "genres", type: "multiselect", options: ["Novel", "Essay"] },
    { name: "copies", type: "integer" },
  ],
  columns: ["title", "site", "genres", { key: "copies", total: "sum" }],
};
const books = Array.from({ length: 12 }, (_, index) => ({
  id: index + 1,
  title: `Book ${index + 1}`,
  site: "https://example.com",
  genres: ["Novel"],
  copies: index,
}));

test("a table draws only the app's parts, and works", async () => {
  const onCellEdit = vi.fn();
  draw(
    <SchemaTable
      schema={book}
      data={books}
      selectable
      columnMenu
      renderDetails={() => "More"}
      onCellEdit={onCellEdit}
    />,
  );
  await user.click(screen.getAllByRole("checkbox")[1]);
  expectOnly(
    "Table",
    "TableHead",
    "TableBody",
    "TableFoot",
    "TableRow",
    "TableHeaderCell",
    "TableCell",
    "SortButton",
    "Pagination",
    "Choice",
    "Input",
    "Badge",
    "Link",
  );
  await press("More");
  expect(screen.getByText("Book 12")).toBeVisible();

  await user.click(
    within(screen.getByRole("columnheader", { name: "Copies" })).getAllByRole("button")[1],
  );
  await screen.findByRole("button", { name: "Sort descending" });
  expectOnly("Menu");
  await press("Sort descending");
  expect(screen.getAllByRole("row")[1]).toHaveTextContent("Book 12");

  await press("Columns");
  await press("Filter");
  await screen.findByRole("button", { name: "Apply" });
  await press(/^Edit Title.*Book 12/);
  await screen.findByRole("button", { name: "Save" });
  expectOnly("Panel", "Select", "Field");
  await user.keyboard("!{Enter}");
  await waitFor(() =>
    expect(onCellEdit).toHaveBeenCalledWith(expect.objectContaining({ value: "Book 12!" })),
  );
});

test("the admin draws only the app's parts, and works", async () => {
  const provider = memoryProvider({ books });
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  const slow = {
    ...provider,
    update: (...given) => answered.then(() => provider.update(...given)),
  };
  draw(
    <SchemaAdmin resources={[{ name: "books", schema: book }]} provider={slow} router="memory" />,
  );
  await waitFor(() => expectOnly("Spinner"));
  await screen.findByText("Book 1");
  expectOnly("Link", "Table", "Pagination");

  await user.click(screen.getAllByRole("checkbox")[1]);
  await press("Edit");
  const dialog = within(await screen.findByRole("dialog"));
  await user.selectOptions(dialog.getByRole("combobox"), "Copies");
  await user.type(dialog.getByLabelText("Copies"), "7");
  expectOnly("Dialog", "Field", "Select");
  await user.keyboard("{Enter}");
  await screen.findByRole("progressbar");
  expectOnly("Progress");
  answer();
  await waitFor(() => expect(screen.queryByRole("dialog")).toBeNull());

  await user.click(screen.getByText("Book 2"));
  await screen.findByRole("heading", { name: "Book 2" });
  expectOnly("Link");
  await user.click(screen.getByRole("link", { name: "Edit" }));
  await user.type(await screen.findByLabelText("Title"), "!");
  expectOnly("Field");
  await user.click(button("Save"));
  await screen.findByRole("heading", { name: "Book 2!" });
  expectOnly("Toast");
});

test("an inner provider adds to an outer one, and a part can wrap its default", () => {
  const Field = (props) => (
    <section data-part="Field">
      <defaultComponents.Field {...props} />
    </section>
  );
  draw(
    <FormtableProvider components={{ Field }}>
      <SchemaForm schema={{ fields: [{ name: "name" }] }} />
    </FormtableProvider>,
    { Button: plainParts.Button },
  );
  expect(field("Name").closest("section")).toHaveTextContent("Name");
  expect(button("Submit")).toHaveAttribute("data-part", "Button");
});
