import { act, render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { StrictMode, useState } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { columnTexts, headings, press } from "../../../tests/unit/tableQueries.ts";
import { runQuery } from "../../data/engine/runQuery.js";
import type { Query } from "../../data/query.js";
import { queryFromParams } from "../../data/queryUrl.js";
import { SchemaTable } from "./SchemaTable.js";

const plans = [
  { label: "Team", value: "t" },
  { label: "Basic", value: "z" },
];
const schema = {
  fields: [
    { name: "name", required: true, minLength: 2 },
    { name: "plan", type: "select", options: plans },
    { name: "fee", type: "money", currency: "EUR", nullable: true },
    { name: "paid", type: "checkbox" },
    { name: "at", type: "datetime", timezone: "Asia/Jakarta" },
    { name: "home", fields: [{ name: "city" }] },
    { name: "pin", type: "pin" },
  ],
};
const data = [
  {
    id: 1,
    name: "Zoë",
    plan: "t",
    fee: 1200.5,
    paid: true,
    at: "2025-03-01T18:00:00Z",
    home: { city: "Łódź" },
    pin: "4711",
  },
  { id: 2, name: "Al", plan: "z", fee: 0, paid: false, at: "2025-03-01T19:00:00+05:30" },
  { id: 3, name: "Bo", fee: null },
];
const many = (count: number) =>
  Array.from({ length: count }, (_, i) => ({ id: i + 1, name: `N${i + 1}` }));
const Table = (props: object) => (
  <StrictMode>
    <SchemaTable schema={schema} data={data} locale="en-US" {...props} />
  </StrictMode>
);

describe("cells", () => {
  test("with no options, every scalar but a secret is shown by its kind", () => {
    render(<Table />);
    expect(headings()).toEqual(["Name", "Plan", "Fee", "Paid", "At", "City"]);
    expect(headings().map((heading) => columnTexts(heading!)[0]?.replace(/\s/g, " "))).toEqual([
      "Zoë",
      "Team",
      "€1,200.50",
      "Yes",
      "Mar 2, 2025, 1:00 AM GMT+7",
      "Łódź",
    ]);
    expect(screen.queryByRole("checkbox")).toBeNull();
  });

  test("columns picks, labels and pins, cells draws, and a secret stays out", () => {
    const columns = [
      "pin",
      "extra",
      { key: "home.city", label: "Town", sortable: false },
      { key: "fee", pin: "left" },
    ];
    const cells = {
      extra: ({ row }: { row: { id: number } }) => `#${row.id}`,
      fee: ({ text }: { text: string }) => `(${text})`,
    };
    const { container } = render(<Table columns={columns} cells={cells} />);
    expect(headings()).toEqual(["Fee", "extra", "Town"]);
    expect([columnTexts("Fee")[1], columnTexts("extra")[1]]).toEqual(["(€0.00)", "#2"]);
    expect(screen.queryByRole("button", { name: "Town" })).toBeNull();
    expect(container.innerHTML).not.toContain("4711");
  });

  test("a column that names no field is explained", () => {
    render(<Table columns={["naem"]} />);
    expect(screen.getByRole("alert")).toHaveTextContent(
      'columns[0]: "naem" is not a field or a key of cells. Did you mean "name"?',
    );
  });

  test("only mail and web addresses are links", () => {
    const links = z.object({ site: z.url(), mail: z.email() });
    const rows = [
      { id: 1, site: "https://example.com/a", mail: "a@example.com?bcc=b" },
      { id: 2, site: "javascript:alert(1)", mail: "<b>nobody</b>" },
    ];
    render(<Table schema={links} data={rows} />);
    expect(screen.getAllByRole("link").map((link) => link.getAttribute("href"))).toEqual([
      "https://example.com/a",
      "mailto:a@example.com%3Fbcc=b",
    ]);
    expect(columnTexts("Mail")[1]).toBe("<b>nobody</b>");
  });

  test("a page's labels from an option source are looked up in one request", async () => {
    const lookup = vi.fn(async ({ values }) =>
      values.map((value: number) => ({ value, label: `User ${value}` })),
    );
    const owned = { fields: [{ name: "owner", type: "reference", resource: "users" }] };
    const rows = [7, 8, 7].map((owner, id) => ({ id, owner }));
    render(
      <Table schema={owned} data={rows} optionSources={{ users: { load: vi.fn(), lookup } }} />,
    );
    await waitFor(() => expect(columnTexts("Owner")).toEqual(["User 7", "User 8", "User 7"]));
    expect(lookup).toHaveBeenCalledOnce();
  });

  test("a server's markup hydrates with no mismatch, and phones are then spaced", async () => {
    const fields = [
      { name: "phone", type: "phone" },
      { name: "at", type: "datetime" },
    ];
    const rows = [{ id: 1, phone: "+6281234567890", at: "2025-03-01T18:00:00Z" }];
    const table = (
      <SchemaTable schema={{ fields }} data={rows} selectable virtual columnMenu storageKey="s" />
    );
    const container = document.body.appendChild(document.createElement("div"));
    container.innerHTML = renderToString(table);
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, table, { onRecoverableError }));
    await waitFor(() => expect(columnTexts("Phone")).toEqual(["+62 812 3456 7890"]));
    expect(onRecoverableError).not.toHaveBeenCalled();
    act(() => root.unmount());
    container.remove();
  });
});

describe("the query", () => {
  test("options sort by label and moments by instant, with empties last", async () => {
    render(<Table />);
    for (const column of ["Plan", "At", "Fee"]) {
      await press(column);
      expect(columnTexts("Name")).toEqual(["Al", "Zoë", "Bo"]);
      await press(column);
      expect(columnTexts("Name")).toEqual(["Zoë", "Al", "Bo"]);
    }
  });

  test("search looks only in the columns on show", async () => {
    const { rerender } = render(<Table />);
    await userEvent.type(screen.getByRole("searchbox"), "LODZ");
    expect(columnTexts("Name")).toEqual(["Zoë"]);
    rerender(<Table layout={{ version: 1, columns: [{ key: "home.city", hidden: true }] }} />);
    await press("Clear search and filters");
    expect(columnTexts("Name")).toHaveLength(3);
    expect(screen.getByRole("searchbox")).toHaveValue("");
  });

  async function addFilter(column: string, fill: () => Promise<unknown>) {
    await press("Filter");
    await userEvent.selectOptions(await screen.findByLabelText("Column"), column);
    await fill();
    await press("Apply");
  }
  const type = (label: string, text: string) => () =>
    userEvent.type(screen.getByLabelText(label), text);
  const condition = (name: string) => () =>
    userEvent.selectOptions(screen.getByLabelText("Condition"), name);

  test.each([
    ["Name", type("Text", "zoe"), "Name contains “zoe”", ["Zoë"]],
    ["Plan", () => userEvent.click(screen.getByLabelText("Basic")), "Plan: Basic", ["Al"]],
    ["Fee", type("To", "1,000"), "Fee: up to €1,000.00", ["Al"]],
    ["Paid", condition("Is no"), "Paid: No", ["Al"]],
    ["At", type("To", "2025-03-01"), "At: up to Mar 1, 2025", ["Al"]],
    ["Fee", condition("Is empty"), "Fee is empty", ["Bo"]],
  ])("%s has a filter that suits it, shown as a chip", async (column, fill, chip, names) => {
    render(<Table />);
    await addFilter(column, fill);
    expect(columnTexts("Name")).toEqual(names);
    await press(`Remove filter: ${chip}`);
    expect(columnTexts("Name")).toHaveLength(3);
  });

  test("a bound that can't be read keeps the editor open and says why", async () => {
    render(<Table />);
    await addFilter("Fee", type("From", "1,5"));
    expect(screen.getByRole("alert")).toHaveTextContent("Enter a number");
    expect(screen.getByLabelText("From")).toHaveValue("1,5");
  });

  test("the page stays on a refetch, steps back when emptied, and is reset by a filter in one request", async () => {
    const requests = vi.fn();
    function App({ rows, loading = false }: { rows: object[]; loading?: boolean }) {
      const [query, setQuery] = useState(queryFromParams("?page=5"));
      const page = loading ? { rows: [], total: 0 } : runQuery(rows, { perPage: 10, ...query });
      const onQueryChange = (next: Query) => (requests(next), setQuery(next));
      return (
        <Table data={page.rows} totalRecords={page.total} {...{ loading, query, onQueryChange }} />
      );
    }
    const { rerender } = render(<App rows={many(41)} />);
    rerender(<App rows={[]} loading />);
    rerender(<App rows={many(41)} />);
    expect(columnTexts("Name")).toEqual(["N41"]);
    rerender(<App rows={many(40)} />);
    expect(columnTexts("Name")[0]).toBe("N31");
    await userEvent.type(screen.getByRole("searchbox"), "N4{Enter}");
    expect(columnTexts("Name")).toEqual(["N4", "N40"]);
    expect(requests.mock.lastCall).toEqual([{ page: 1, search: "N4" }]);
    expect(requests.mock.calls.filter(([query]) => query.page !== 1)).toEqual([[{ page: 4 }]]);
    expect(requests.mock.calls.filter(([query]) => query.search === "N4")).toHaveLength(1);
  });

  test("going back to a far page is not undone by the last search's total", () => {
    const props = { data: many(3), totalRecords: 3, onQueryChange: vi.fn() };
    const { rerender } = render(<Table {...props} query={{ search: "x" }} />);
    rerender(<Table {...props} query={{ page: 5 }} />);
    expect(props.onQueryChange).not.toHaveBeenCalled();
  });

  test("a search that comes back late does not undo later typing", async () => {
    const { rerender } = render(<Table query={{}} />);
    await userEvent.type(screen.getByRole("searchbox"), "zo");
    rerender(<Table query={{ search: "z" }} />);
    expect(screen.getByRole("searchbox")).toHaveValue("zo");
    rerender(<Table query={{ search: "al" }} />);
    expect(screen.getByRole("searchbox")).toHaveValue("al");
  });

  test("the toolbar is given every matching row, in order", () => {
    const toolbar = ({ getRows, total }: { getRows: () => { id: number }[]; total: number }) =>
      `${total} to ${getRows().at(-1)?.id}`;
    render(
      <Table
        data={many(30)}
        toolbar={toolbar}
        query={{ search: "n1", sort: [{ columnKey: "name", ascending: false }] }}
      />,
    );
    expect(screen.getByText("11 to 1")).toBeVisible();
  });
});

test("a selection is by id across a server's pages, and 'all matching' ends with its filter", async () => {
  const onDelete = vi.fn();
  function App() {
    const [query, setQuery] = useState<Query>({ perPage: 20 });
    const { rows, total } = runQuery(many(300), query);
    const bulkActions = ({ count, selection }: { count: number; selection: unknown }) => (
      <button onClick={() => onDelete(selection)}>Delete {count}</button>
    );
    return (
      <Table
        data={rows}
        totalRecords={total}
        query={query}
        onQueryChange={setQuery}
        selectable
        bulkActions={bulkActions}
      />
    );
  }
  render(<App />);
  await userEvent.click(screen.getByLabelText("Select all rows on this page"));
  await press("Page 2");
  expect(screen.getByText("20 selected")).toBeVisible();
  expect(screen.queryAllByRole("checkbox", { checked: true })).toEqual([]);
  await press("Name");
  await press("Select all 300 matching");
  await userEvent.click(screen.getByLabelText("Select N3"));
  await press("Delete 299");
  expect(onDelete).toHaveBeenCalledWith({ all: true, except: [3] });
  await userEvent.type(screen.getByRole("searchbox"), "N1{Enter}");
  expect(screen.queryByText(/selected/)).toBeNull();
});

describe("editing a cell", () => {
  async function edit(cell: string, column: string, keys: string) {
    await press(`Edit ${cell}`);
    const input = await screen.findByLabelText(column);
    await userEvent.clear(input);
    await userEvent.keyboard(keys);
    return input;
  }

  test("Enter saves the changed row, and the focus returns to the cell", async () => {
    const onCellEdit = vi.fn();
    render(<Table onCellEdit={onCellEdit} />);
    await edit("City of Al", "City", "Bern{Enter}");
    await waitFor(() => expect(screen.getByLabelText("Edit City of Al")).toHaveFocus());
    const next = { ...data[1], home: { city: "Bern" } };
    expect(onCellEdit.mock.calls).toEqual([
      [{ row: data[1], id: 2, columnKey: "home.city", value: "Bern", next }],
    ]);
  });

  test("a cleared cell is null or left out, as the schema says", async () => {
    const onCellEdit = vi.fn();
    render(<Table onCellEdit={onCellEdit} />);
    await edit("Fee of Zoë", "Fee", "{Enter}");
    await edit("City of Zoë", "City", "{Enter}");
    await waitFor(() => expect(onCellEdit).toHaveBeenCalledTimes(2));
    expect(onCellEdit.mock.calls[0]![0].next.fee).toBeNull();
    expect(onCellEdit.mock.calls[1]![0].next).not.toHaveProperty("home");
  });

  test.each([
    ["Name", "X", "Enter at least 2 characters"],
    ["Fee", "1.2.3", "not a number"],
  ])("%s refuses %s, and Escape cancels", async (column, text, message) => {
    const onCellEdit = vi.fn();
    render(<Table onCellEdit={onCellEdit} />);
    const input = await edit(`${column} of Al`, column, `${text}{Enter}`);
    await waitFor(() =>
      expect(input).toHaveAccessibleDescription(expect.stringContaining(message)),
    );
    await userEvent.keyboard("{Escape}");
    expect([columnTexts("Name")[1], columnTexts("Fee")[1]]).toEqual(["Al", "€0.00"]);
    expect(onCellEdit).not.toHaveBeenCalled();
  });

  test("a refused save keeps the text, even while its row is out of sight", async () => {
    const onCellEdit = vi
      .fn()
      .mockResolvedValueOnce({ ok: false, errors: [{ name: "name", message: "Taken" }] })
      .mockRejectedValueOnce(new Error("Offline"));
    render(<Table data={many(11)} onCellEdit={onCellEdit} />);
    await edit("Name of N1", "Name", "Ann{Enter}");
    expect(await screen.findByRole("alert")).toHaveTextContent("Taken");
    await userEvent.keyboard("{Enter}");
    expect(await screen.findByText("Offline")).toBeVisible();
    await press("Page 2");
    await press("Page 1");
    expect(await screen.findByLabelText("Name")).toHaveValue("Ann");
  });

  test.each([true, false])(
    "two quick edits of one row both land (data follows: %s)",
    async (follows) => {
      const edits: { next: object; finish: () => void }[] = [];
      function Host() {
        const [rows, setRows] = useState<object[]>(many(1));
        async function save({ next }: { next: object }) {
          await new Promise<void>((finish) => edits.push({ next, finish }));
          if (follows) setRows([{ ...next, version: edits.length }]);
        }
        return <Table data={rows} onCellEdit={save} />;
      }
      render(<Host />);
      await edit("Fee of N1", "Fee", "7{Enter}");
      await edit("City of N1", "City", "Bern{Enter}");
      expect(edits).toHaveLength(1);
      await act(async () => edits[0]!.finish());
      await waitFor(() => expect(edits).toHaveLength(2));
      const both = { id: 1, name: "N1", fee: 7, home: { city: "Bern" } };
      expect(edits[1]!.next).toEqual(follows ? { ...both, version: 1 } : both);
    },
  );

  test.each([
    ["Fee", { fee: "5.00" }, "1.2.3"],
    ["Fee", {}, "1.2.3"],
    ["At", { at: "2025-03-01T18:00:00Z" }, "soon"],
  ])(
    "unreadable text in %s of %j outlasts paging, and is not saved",
    async (column, held, text) => {
      const onCellEdit = vi.fn();
      render(<Table data={many(11).map((row) => ({ ...row, ...held }))} onCellEdit={onCellEdit} />);
      await edit(`${column} of N1`, column, text);
      await press("Page 2");
      await press("Page 1");
      expect(await screen.findByLabelText(column)).toHaveValue(text);
      await press("Save");
      expect(await screen.findByRole("alert")).toBeVisible();
      expect(onCellEdit).not.toHaveBeenCalled();
    },
  );

  test("computed fields follow, locked cells have no editor, and old faults do not block", async () => {
    const fields = [
      { name: "sku", minLength: 9 },
      { name: "qty", type: "integer", readOnlyWhen: "sku == 'B'" },
      { name: "total", type: "number", computed: "qty * 3" },
    ];
    const rows = ["A", "B"].map((sku, id) => ({ id, sku, qty: 1, total: 3 }));
    const onCellEdit = vi.fn();
    render(
      <Table schema={{ fields }} data={rows} editable={["qty", "total"]} onCellEdit={onCellEdit} />,
    );
    expect(screen.getAllByRole("button", { name: /^Edit/ })).toHaveLength(1);
    await edit("Qty of A", "Qty", "4{Enter}");
    await waitFor(() =>
      expect(onCellEdit.mock.lastCall?.[0].next).toEqual({ id: 0, sku: "A", qty: 4, total: 12 }),
    );
  });
});
