import { render, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { StrictMode } from "react";
import { afterEach, describe, expect, test, vi } from "vitest";
import { columnTexts, headings, press } from "../../../tests/unit/tableQueries.ts";
import { DataTable } from "./DataTable.js";
import { usePagination } from "./pagination/usePagination.js";

const header = [
  { key: "name", value: "Name", sortable: true },
  { key: "age", value: "Age", sortable: true },
  { key: "city", value: "City" },
];
const people = (count: number) =>
  Array.from({ length: count }, (_, i) => ({
    id: i + 1,
    name: `P${i + 1}`,
    age: count - i,
    city: "Oslo",
  }));
const Table = (props: object) => (
  <StrictMode>
    <DataTable header={header} data={people(3)} identifier="id" {...props} />
  </StrictMode>
);

afterEach(() => localStorage.clear());

test("cells may be text, numbers or React nodes, and nodes sort by their text", async () => {
  const data = [
    { id: 1, name: <a href="/z">Zoe</a>, age: 0, city: null },
    { id: 2, name: <b>Al</b>, age: 7, city: false },
  ];
  render(<Table data={data} autoSort />);
  expect(screen.getByRole("link")).toHaveTextContent("Zoe");
  expect(columnTexts("Age")).toEqual(["0", "7"]);
  await press("Name");
  expect(columnTexts("Name")).toEqual(["Al", "Zoe"]);
  expect(screen.queryByRole("navigation")).toBeNull();
});

test.each([
  [{ data: [{ id: 1 }, { name: "x" }] }, 'data[1] has no "id"'],
  [{ data: [{ id: 2 }, { id: 1 }, { id: 2 }] }, 'data[0] and data[2] have the same "id", 2'],
  [{ data: [{ id: "a" }, { id: "a" }] }, 'data[0] and data[1] have the same "id", "a"'],
  [{ data: undefined }, "data must be an array"],
  [{ pinnedColumns: { left: ["name", "mail"] } }, 'pinnedColumns.left: "mail" is not a key'],
  [{ pinnedColumns: { left: "age", right: "age" } }, '"age" is pinned both left and right'],
  [{ header: [...header, header[0]] }, 'header[3] repeats the key "name"'],
])("a mistake in the props is named: %j", (props, message) => {
  expect(() => render(<Table {...props} />)).toThrow(message);
});

test("an error wins over loading, and loading over empty, and each can be replaced", async () => {
  const onRetry = vi.fn();
  const { rerender } = render(<Table error loading onRetry={onRetry} />);
  expect(screen.getByRole("alert")).toHaveTextContent("could not be loaded");
  expect(columnTexts("Name")).toEqual([]);
  await press("Try again");
  expect(onRetry).toHaveBeenCalledOnce();
  rerender(<Table data={[]} loading />);
  expect(screen.getByRole("status")).toHaveTextContent("Loading");
  rerender(<Table data={[]} />);
  expect(screen.getByRole("status")).toHaveTextContent("No records");

  const own = {
    errorComponent: () => "Broken",
    loadingComponent: () => "Wait",
    emptyComponent: () => "Bare",
  };
  for (const [props, text] of [
    [{ error: true }, "Broken"],
    [{ loading: true }, "Wait"],
    [{}, "Bare"],
  ] as const) {
    rerender(<Table data={[]} {...own} {...props} />);
    expect(screen.getByText(text)).toBeVisible();
  }
});

describe("sorting", () => {
  test("clicks cycle through ascending, descending and unsorted, and return to page 1", async () => {
    const onSort = vi.fn();
    render(<Table data={people(12)} autoSort autoPaginate activePage={2} onSort={onSort} />);
    const seen = [];
    for (let click = 0; click < 3; click++) {
      await press("Age");
      const sort = screen.getByRole("columnheader", { name: "Age" }).getAttribute("aria-sort");
      seen.push([sort, columnTexts("Age")[0], onSort.mock.lastCall]);
    }
    const told = (ascending: boolean | null) => [
      { columnKey: "age", ascending, event: expect.anything() },
    ];
    expect(seen).toEqual([
      ["ascending", "1", told(true)],
      ["descending", "12", told(false)],
      ["none", "12", told(null)],
    ]);
  });

  test("without autoSort the rows are the app's to sort", async () => {
    render(<Table activeSort={{ columnKey: null, ascending: null }} />);
    await press("Age");
    expect(columnTexts("Age")).toEqual(["3", "2", "1"]);
  });

  test("customSort is told the direction, and a later activeSort is followed", () => {
    const customSort = (a: string, b: string, { ascending }: { ascending: boolean }) =>
      (a.length - b.length) * (ascending ? 1 : -1);
    const props = {
      autoSort: true,
      header: [{ ...header[0], customSort }],
      data: [null, "aaa", "c", "bb"].map((name, id) => ({ id, name })),
    };
    const { rerender } = render(
      <Table {...props} activeSort={{ columnKey: "name", ascending: true }} />,
    );
    expect(columnTexts("Name")).toEqual(["c", "bb", "aaa", ""]);
    rerender(<Table {...props} activeSort={{ columnKey: "name", ascending: false }} />);
    expect(columnTexts("Name")).toEqual(["aaa", "bb", "c", ""]);
  });

  test("an equal inline activeSort does not undo the user's sort", async () => {
    const table = () => <Table autoSort activeSort={{ columnKey: "name", ascending: true }} />;
    const { rerender } = render(table());
    await press("Age");
    rerender(table());
    expect(columnTexts("Age")).toEqual(["1", "2", "3"]);
  });

  test("getSortTileProps reaches the sortable header cells", () => {
    const getSortTileProps = ({ ascending }: { ascending: unknown }) => ({
      "data-way": String(ascending),
    });
    render(
      <Table
        activeSort={{ columnKey: "age", ascending: false }}
        getSortTileProps={getSortTileProps}
      />,
    );
    expect(screen.getAllByRole("columnheader").map((cell) => cell.dataset.way)).toEqual([
      "null",
      "false",
      undefined,
    ]);
  });

  test("with multiSort, Shift adds a column", async () => {
    const data = [
      ["b", 1],
      ["a", 2],
      ["a", 1],
    ].map(([name, age], id) => ({ id, name, age }));
    render(<Table data={data} autoSort multiSort />);
    const user = userEvent.setup();
    await press("Name");
    await user.keyboard("{Shift>}");
    await user.click(screen.getByRole("button", { name: "Age" }));
    expect([columnTexts("Name"), columnTexts("Age")]).toEqual([
      ["a", "a", "b"],
      ["1", "2", "1"],
    ]);
  });
});

describe("pages", () => {
  test("autoPaginate pages, counts and changes the page size", async () => {
    const onChange = vi.fn();
    render(<Table data={people(41)} autoPaginate onPaginationChange={onChange} />);
    await press("Page 5");
    expect(columnTexts("Name")).toEqual(["P41"]);
    expect(screen.getByText("41–41 of 41")).toBeVisible();
    expect(screen.getByRole("table")).toHaveAttribute("aria-rowcount", "42");
    await press("Next page");
    await userEvent.selectOptions(screen.getByLabelText("Rows per page"), "25");
    expect(columnTexts("Name")).toHaveLength(25);
    expect(onChange.mock.calls.map(([{ page, record }]) => [page, record])).toEqual([
      [5, 10],
      [1, 25],
    ]);
  });

  test("the page outlasts a refetch, and steps back when its rows are gone", () => {
    const table = (count: number, loading = false) => (
      <Table data={people(count)} loading={loading} autoPaginate activePage={5} />
    );
    const { rerender } = render(table(41));
    rerender(table(0, true));
    rerender(table(41));
    expect(columnTexts("Name")).toEqual(["P41"]);
    rerender(table(40));
    rerender(table(41));
    expect(screen.getByRole("button", { current: "page" })).toHaveTextContent("4");
  });

  test("a far page is reached by its number", async () => {
    render(<Table data={people(500)} autoPaginate />);
    await userEvent.type(screen.getByLabelText("Go to page"), "25{Enter}");
    expect(columnTexts("Name")[0]).toBe("P241");
  });

  test("usePagination slices the rows and draws tiles with a router's link", async () => {
    const Link = ({ to, ...rest }: { to: string }) => <a href={to} {...rest} />;
    function App() {
      const data = people(30);
      const { getPaginationProps, getSlicedData } = usePagination({
        data,
        as: Link,
        getTileProps: ({ page, record }) => ({ to: `?page=${page}&per=${record}` }),
        onChange: ({ event }) => event.preventDefault(),
      });
      return <Table data={getSlicedData(data)} {...getPaginationProps()} />;
    }
    render(<App />);
    const third = screen.getByRole("link", { name: "Page 3" });
    expect(third).toHaveAttribute("href", "?page=3&per=10");
    await userEvent.click(third);
    expect(columnTexts("Name")[0]).toBe("P21");
    await press("Name");
    expect(columnTexts("Name")[0]).toBe("P1");
  });

  test("with paginationLink off, tiles are buttons", () => {
    render(
      <Table
        totalPages={4}
        paginationLink={false}
        getTileProps={() => ({ href: "#", id: undefined })}
      />,
    );
    expect(screen.queryByRole("link")).toBeNull();
    expect(screen.getByRole("button", { name: "Page 4" })).not.toHaveAttribute("href");
  });
});

describe("columns", () => {
  const choose = async (column: string, item: string) => {
    await press(`Options for ${column}`);
    await userEvent.click(await screen.findByRole("menuitem", { name: item }));
    await userEvent.keyboard("{Escape}");
  };

  test("pinned columns go to their edges in any order of header", () => {
    render(<Table pinnedColumns={{ left: "city", right: ["name"] }} />);
    expect(headings()).toEqual(["City", "Age", "Name"]);
  });

  test("a layout is saved, restored, and reset", async () => {
    const { unmount } = render(<Table columnMenu storageKey="people" />);
    await choose("Name", "Move right");
    await choose("City", "Pin left");
    expect(headings()).toEqual(["City", "Age", "Name"]);
    await choose("Age", "Hide column");
    unmount();

    render(
      <Table columnMenu storageKey="people" header={[...header, { key: "id", value: "New" }]} />,
    );
    expect(headings()).toEqual(["City", "Name", "New"]);
    await press("Columns");
    await userEvent.click(await screen.findByRole("checkbox", { name: "Age" }));
    expect(headings()).toContain("Age");
    await press("Reset columns");
    expect(headings()).toEqual(["Name", "Age", "City", "New"]);
  });

  test.each([
    "{",
    '{"version":2,"order":["city"]}',
    '{"version":1,"order":7,"columns":[null,{"key":"gone"},{"key":"age","pin":"up","width":"x"}]}',
    JSON.stringify({ version: 1, columns: header.map(({ key }) => ({ key, hidden: true })) }),
  ])("a stored layout that makes no sense is passed over: %s", (text) => {
    localStorage.setItem("formtable:layout:people", text);
    render(<Table storageKey="people" />);
    expect(headings()).toEqual(["Name", "Age", "City"]);
  });

  test("totals cover every page, and only a server's when it has the rows", () => {
    const summed = [{ ...header[1], total: "sum" }];
    const { rerender } = render(<Table header={summed} data={people(100)} autoPaginate />);
    expect(screen.getByRole("cell", { name: "Sum 5,050" })).toBeVisible();
    rerender(<Table header={summed} totalRecords={100} />);
    expect(screen.queryByText("Sum")).toBeNull();
    rerender(<Table header={summed} totalRecords={100} totals={{ age: 9 }} />);
    expect(screen.getByRole("cell", { name: "Sum 9" })).toBeVisible();
  });
});

describe("rows", () => {
  test("details follow their row through a sort, and a control's click is not the row's", async () => {
    const onRowClick = vi.fn();
    const props = {
      renderDetails: (row: { name: string }) => `About ${row.name}`,
      rowActions: () => <button>Open</button>,
    };
    render(<Table autoSort onRowClick={onRowClick} {...props} />);
    await press("Details of P1");
    await press("Age");
    expect(screen.getAllByRole("row").at(-1)).toHaveTextContent("About P1");
    await userEvent.click(within(screen.getAllByRole("row")[1]!).getByText("Open"));
    await userEvent.click(screen.getByText("P2"));
    expect(onRowClick.mock.calls.map(([row]) => row.id)).toEqual([2]);
  });

  test("Shift selects a range, and a row that is removed leaves the selection", async () => {
    const onSelectionChange = vi.fn();
    const table = (count: number) => (
      <Table data={people(count)} selectable onSelectionChange={onSelectionChange} />
    );
    const { rerender } = render(table(5));
    const user = userEvent.setup();
    await user.click(screen.getByLabelText("Select P2"));
    await user.keyboard("{Shift>}");
    await user.click(screen.getByLabelText("Select P5"));
    expect(onSelectionChange).toHaveBeenLastCalledWith({ all: false, ids: [2, 3, 4, 5] });
    expect(screen.getByLabelText("Select all rows on this page")).toBePartiallyChecked();
    rerender(table(3));
    expect(onSelectionChange).toHaveBeenLastCalledWith({ all: false, ids: [2, 3] });
  });

  test("ticking a row redraws that row alone", async () => {
    const rowActions = vi.fn((_row: { id: number }) => null);
    render(<Table data={people(50)} selectable rowActions={rowActions} />);
    rowActions.mockClear();
    await userEvent.click(screen.getByLabelText("Select P7"));
    expect(new Set(rowActions.mock.calls.map(([row]) => row.id))).toEqual(new Set([7]));
  });
});
