import { act, render, screen } from "@testing-library/react";
import { createRef, StrictMode } from "react";
import { expect, test, vi } from "vitest";
import { columnTexts, headings, press } from "../../../../tests/unit/tableQueries.ts";
import type { Components } from "../../../ui/components.js";
import { FormtableProvider } from "../../FormtableProvider.js";
import { DataTable } from "../DataTable.js";
import type { DataTableProps } from "../dataTableProps.js";
import { SchemaTable } from "../SchemaTable.js";
import type { Instance, TableHandle } from "./features.js";

const header = [
  { key: "name", value: "Name", sortable: true },
  { key: "age", value: "Age", sortable: true },
  { key: "city", value: "City", width: 90 },
];
const people = (count: number) =>
  Array.from({ length: count }, (_, i) => ({ id: i + 1, name: `P${i + 1}`, age: count - i }));

function handle() {
  const ref = createRef<TableHandle<object>>();
  return {
    ref,
    table: () => ref.current!.table,
    call: (calls: (table: Instance<object>) => void) => act(() => calls(ref.current!.table)),
  };
}

function show(props: Partial<DataTableProps<object>>, components: Partial<Components> = {}) {
  const { ref, ...rest } = handle();
  const usual = { header, data: people(30), identifier: "id", autoSort: true, autoPaginate: true };
  render(
    <StrictMode>
      <FormtableProvider components={components}>
        <DataTable ref={ref} {...usual} {...props} />
      </FormtableProvider>
    </StrictMode>,
  );
  return rest;
}

test("sorting and paging through the instance redraw the table and are reported", () => {
  const [onSort, onPaginationChange] = [vi.fn(), vi.fn()];
  const { table, call } = show({ onSort, onPaginationChange });
  const event = expect.objectContaining({ type: "change" });
  call((it) => {
    it.setPageSize(4);
    it.setPageIndex(2);
  });
  expect(columnTexts("Name")).toEqual(["P9", "P10", "P11", "P12"]);
  expect(onPaginationChange).toHaveBeenLastCalledWith({ event, page: 3, record: 4 });
  expect([table().getPageCount(), table().getRowCount()]).toEqual([8, 30]);

  call((it) => it.setSorting([{ id: "age", desc: false }]));
  expect(columnTexts("Age")).toEqual(["1", "2", "3", "4"]);
  expect(onSort.mock.calls).toEqual([[{ columnKey: "age", ascending: true, event }]]);
  expect(table().getRow("30").getValue("age")).toBe(1);

  call((it) => it.reset());
  expect(columnTexts("Name")).toEqual(people(10).map(({ name }) => name));
  expect(onSort).toHaveBeenLastCalledWith({ columnKey: "age", ascending: null, event });
});

test("SchemaTable reports the instance's changes as a query, and the user's show in it", async () => {
  const { ref, table, call } = handle();
  const onQueryChange = vi.fn();
  const schema = { fields: [{ name: "name" }, { name: "age", type: "integer" }] };
  render(<SchemaTable ref={ref} schema={schema} data={people(30)} onQueryChange={onQueryChange} />);
  call((it) => {
    it.setSorting([{ id: "age", desc: false }]);
    it.setPageSize(2);
    it.nextPage();
  });
  expect(columnTexts("Age")).toEqual(["3", "4"]);
  const sort = [{ columnKey: "age", ascending: true }];
  expect(onQueryChange).toHaveBeenLastCalledWith({ sort, page: 2, perPage: 2 });
  await press("Age");
  expect(table().getColumn("age")?.getIsSorted()).toBe("desc");
  expect(table().getCanPreviousPage()).toBe(false);
});

test("columns are pinned, hidden, sized, ordered and reset through the instance", () => {
  const onLayoutChange = vi.fn();
  const { table, call } = show({ onLayoutChange });
  call((it) => {
    it.getColumn("city")?.pin("start");
    it.getColumn("age")?.toggleVisibility();
    it.setColumnSizing((sizes) => ({ ...sizes, name: 200 }));
  });
  expect(headings()).toEqual(["City", "Name"]);
  expect(screen.getByRole("columnheader", { name: "Name" })).toHaveStyle({ width: "200px" });
  expect(table().getTotalSize()).toBe(290);
  const columns = [
    { key: "city", pin: "left" },
    { key: "age", hidden: true },
    { key: "name", width: 200 },
  ];
  expect(onLayoutChange).toHaveBeenLastCalledWith({ version: 1, columns });

  call((it) => {
    it.resetColumnPinning();
    it.resetColumnVisibility();
    it.resetColumnSizing();
    it.setColumnOrder(["age"]);
  });
  expect(headings()).toEqual(["Age", "Name", "City"]);
  expect(table().state.columnSizing).toEqual({ city: 90 });
  call((it) => it.resetColumnOrder());
  call((it) => it.toggleAllColumnsVisible(false));
  expect(headings()).toEqual(["Name", "Age", "City"]);
});

test.each(["constructor", "__proto__", "a.b", ""])("a column's key may be %j", (key) => {
  const { table, call } = show({ header: [...header, { key, value: "Odd", sortable: true }] });
  const column = () => table().getAllColumns()[3]!;
  expect(column().id).toBe(key || " ");
  call(() => column().pin("start"));
  call((it) => it.setColumnSizing({ [column().id]: 120 }));
  expect(headings()[0]).toBe("Odd");
  expect(column().getSize()).toBe(120);
  call(() => column().toggleVisibility());
  expect(headings()).toEqual(["Name", "Age", "City"]);
});

test("rows are selected and expanded by their own ids, of either type", () => {
  const onSelectionChange = vi.fn();
  const ids = [2, 1, "1", "__proto__", "string:1"];
  const { table, call } = show({
    data: ids.map((id, age) => ({ id, age })),
    selectable: true,
    onSelectionChange,
    renderDetails: (row) => JSON.stringify(row),
  });
  call((it) => it.getRow("string:1").toggleSelected());
  expect(onSelectionChange).toHaveBeenLastCalledWith({ all: false, ids: ["1"] });
  expect(table().getRow("1").getIsSelected()).toBe(false);
  call((it) => it.resetRowSelection());
  call((it) => it.toggleAllPageRowsSelected());
  expect(onSelectionChange).toHaveBeenLastCalledWith({ all: false, ids });
  expect(screen.getAllByRole("checkbox", { checked: true })).toHaveLength(6);

  call((it) => it.getRow("1").toggleExpanded());
  expect(screen.getByText(/"age"/)).toHaveTextContent('{"id":1,"age":1}');
  call((it) => it.resetExpanded());
  expect(screen.queryByText(/"age"/)).toBeNull();
});

test('"all matching" outlasts paging and takes exceptions', () => {
  const onSelectionChange = vi.fn();
  const defaultSelection = { all: true, except: [] } as const;
  const { table, call } = show({ selectable: true, defaultSelection, onSelectionChange });
  call((it) => it.nextPage());
  expect(table().getIsAllPageRowsSelected()).toBe(true);
  call((it) => it.getRow("12").toggleSelected());
  expect(onSelectionChange).toHaveBeenLastCalledWith({ all: true, except: [12] });
  call((it) => it.setRowSelection({ 3: true }));
  expect(onSelectionChange).toHaveBeenLastCalledWith({ all: false, ids: [3] });
});

test("a virtual table's instance holds only the rows that are drawn", () => {
  const { table } = show({ data: people(5000), virtual: true });
  expect(table().getRowModel().rows).toHaveLength(columnTexts("Name").length);
  expect(columnTexts("Name").length).toBeLessThan(50);
  expect(table().getRowCount()).toBe(5000);
});

test("an app's own sort button and pager drive the table", async () => {
  show(
    {},
    {
      SortButton: ({ direction, onClick, children }) => (
        <button onClick={onClick} data-direction={direction}>
          {children}
        </button>
      ),
      Pagination: ({ page, pageCount, onPageChange }) => (
        <button onClick={() => onPageChange(page + 1)}>{`${page} of ${pageCount}`}</button>
      ),
    },
  );
  await press("Age");
  await press("1 of 3");
  expect(columnTexts("Age")[0]).toBe("11");
  expect(screen.getByRole("button", { name: "Age" })).toHaveAttribute("data-direction", "asc");
  expect(screen.queryByRole("navigation")).toBeNull();
});
