import { fireEvent, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import fc from "fast-check";
import { StrictMode, useState } from "react";
import { expect, test } from "vitest";
import { DataTable } from "../DataTable.js";
import { SchemaTable } from "../SchemaTable.js";
import { fromTabbedText, toTabbedText } from "./tabbedText.js";

test("any block of cells comes back from its text", () => {
  const cell = fc.string({ unit: fc.constantFrom(...Array.from('a"\t\r\n;= ')), maxLength: 4 });
  const block = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(block, (rows) => {
    expect(fromTabbedText(toTabbedText(rows))).toEqual(rows);
  });
  fc.assert(property, { seed: 16, numRuns: 1000 });
  expect(fromTabbedText('"Ace" Ltd\t5"\r\n\tb\r\n')).toEqual([
    ['"Ace" Ltd', '5"'],
    ["", "b"],
  ]);
});

const schema = {
  fields: [
    { name: "name", required: true },
    { name: "fee", type: "money", currency: "EUR", max: 5000 },
    { name: "at", type: "datetime", timezone: "Asia/Jakarta" },
    { name: "owner", type: "reference", resource: "people" },
    { name: "double", type: "number", computed: "fee * 2" },
  ],
};
const people = [
  { label: "Sales", value: 7 },
  { label: "Support", value: 8 },
];
const optionSources = {
  people: { load: async () => ({ options: people }), lookup: async () => people },
};
const start = [
  { id: 1, name: "=1+1", fee: -1200.5, at: "2027-03-01T18:00:00.250Z", owner: 7, double: -2401 },
  { id: 2, name: "a;=2", fee: 3, double: 6 },
];

async function open(props: object = {}) {
  const saved = { rows: start as object[] };
  function Host() {
    const [rows, setRows] = useState(saved.rows);
    async function save({ id, next }) {
      await new Promise((resolve) => setTimeout(resolve));
      saved.rows = saved.rows.with(id - 1, next);
      setRows(saved.rows);
    }
    const fixed = { schema, optionSources, locale: "de-DE", cellNavigation: true };
    return <SchemaTable {...fixed} data={rows} onCellEdit={save} {...props} />;
  }
  render(<Host />, { wrapper: StrictMode });
  await screen.findByRole("grid", {}, { timeout: 10_000 });
  await screen.findByText("Sales");
  const user = userEvent.setup();
  await user.click(screen.getByText("=1+1"));
  return { user, saved };
}

/** user-event copies only while there is a text selection. */
function copy() {
  let text;
  const clipboardData = { setData: (_: string, given: string) => (text = given) };
  fireEvent.copy(document.body, { clipboardData });
  return text;
}

test("a range is copied as a spreadsheet reads it, and pasting it back changes nothing", async () => {
  const { user, saved } = await open();
  await user.keyboard("{Shift>}{End}{ArrowDown}{/Shift}");
  const text = copy();
  expect(text).toBe("'=1+1\t-1200,5\t2027-03-02 01:00\tSales\t-2401\na;'=2\t3\t\t\t6");
  await user.paste(text);
  await screen.findByText("Pasted 10 cells");
  expect(saved.rows).toBe(start);
});

test("each pasted cell is read, validated and saved on top of the last, or else is named", async () => {
  const { user, saved } = await open();
  await user.paste("Ann\t1.250,50 €\t2027-03-05 07:00\tsupport\t1\n\t9999\tsoon\tNobody\nExtra\n");
  const report = await screen.findByRole("alert");
  expect(saved.rows).toEqual([
    { id: 1, name: "Ann", fee: 1250.5, at: "2027-03-05T00:00:00.000Z", owner: 8, double: 2501 },
    start[1],
  ]);
  expect(report).toHaveTextContent("6 cells were not pasted");
  expect(report).toHaveTextContent("Pasted 4 cells");
  expect(screen.getAllByRole("listitem").map((item) => item.textContent)).toEqual([
    expect.stringMatching(/^Double of .*“1”: This cell can’t be edited/),
    expect.stringMatching(/^Name of .*“”: .*required/i),
    expect.stringMatching(/^Fee of .*“9999”: .*5\.000/),
    expect.stringMatching(/^At of .*“soon”/),
    expect.stringMatching(/^Owner of .*“Nobody”/),
    "1 had no place among the rows and columns on screen.",
  ]);
});

test("a masked cell is neither pasted into nor copied", async () => {
  const maskCell = ({ id }, key) => (id === 1 && key === "fee" ? "Hidden" : undefined);
  const { user, saved } = await open({ maskCell });
  await user.keyboard("{ArrowRight}{Shift>}{ArrowDown}{/Shift}");
  expect(copy()).toBe("\n3");
  await user.paste("4");
  expect(await screen.findByRole("alert")).toHaveTextContent("can’t be edited");
  expect(saved.rows).toMatchObject([{ fee: -1200.5 }, { fee: 4 }]);
});

test("one value fills a range, but for the headings in it", async () => {
  const grouped = { defaultQuery: { groupBy: ["owner"] }, defaultGroupExpansion: { all: true } };
  const { user, saved } = await open({ ...grouped, columns: ["name", "fee"] });
  await user.keyboard("{ArrowRight}{Shift>}{ArrowDown}{ArrowDown}{/Shift}");
  await user.paste("4");
  await waitFor(() => expect(saved.rows).toMatchObject([{ fee: 4 }, { fee: 4 }]));
});

test("Enter edits the cell that has the focus, and the focus comes back to it", async () => {
  const { user, saved } = await open();
  await user.keyboard("{ArrowDown}{Enter}");
  await user.clear(await screen.findByLabelText("Name", {}, { timeout: 10_000 }));
  await user.keyboard("Bo{ArrowLeft}r{Enter}");
  await waitFor(() => expect(screen.getByText("Bro").closest("td")).toHaveFocus());
  expect(saved.rows[1]).toMatchObject({ name: "Bro" });
});

test("a DataTable's cells are one tab stop, and are copied too", async () => {
  const header = ["name", "fee"].map((key) => ({ key, value: key }));
  render(<DataTable header={header} data={start} identifier="id" locale="en" cellNavigation />);
  await screen.findByRole("grid");
  await userEvent.tab();
  await userEvent.keyboard("{ArrowRight}{Shift>}{ArrowDown}{/Shift}");
  expect(copy()).toBe("-1200.5\n3");
  await userEvent.tab();
  expect(document.body).toHaveFocus();
});
