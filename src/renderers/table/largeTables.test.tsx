import { act, fireEvent, render, screen } from "@testing-library/react";
import { StrictMode } from "react";
import { renderToString } from "react-dom/server";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { mostAtOnce } from "../../data/engine/Job.js";
import type { Query } from "../../data/query.js";
import { DataTable } from "./DataTable.js";
import { SchemaTable } from "./SchemaTable.js";

const tasks = vi.hoisted((): (() => void)[] => []);
vi.mock("../../data/providers/nextTask.js", () => ({
  nextTask: () => new Promise<void>((resolve) => tasks.push(resolve)),
}));

// Each look at the clock takes a millisecond, so that slices are the same on any machine.
beforeEach(() => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now++);
});
afterEach(() => {
  tasks.length = 0;
  vi.restoreAllMocks();
});

const nextSlice = () => act(async () => tasks.splice(0).forEach((run) => run()));
async function settle() {
  while (tasks.length > 0) await nextSlice();
}

const count = mostAtOnce + 1000;
const data = Array.from({ length: count }, (_, index) => ({
  id: index + 1,
  plan: index % 1000 === 0 ? "Team" : "Free",
  fee: 2,
}));
const schema = {
  fields: [
    { name: "id", type: "integer" },
    { name: "plan", type: "select", options: ["Free", "Team"] },
    { name: "fee", type: "integer" },
  ],
} as const;
const descending: Query = { sort: [{ columnKey: "id", ascending: false }] };
const team: Query = { filters: { plan: { op: "anyOf", values: ["Team"] } } };

const Table = ({ query = {}, ...props }: { query?: Query; [prop: string]: unknown }) => (
  <StrictMode>
    <SchemaTable
      schema={schema}
      data={data}
      locale="en-US"
      query={{ perPage: 2, ...query }}
      {...props}
    />
  </StrictMode>
);
const textsOf = (selector: string) =>
  Array.from(document.querySelectorAll(selector), (cell) => cell.textContent.replace(/\s+/g, " "));
const ids = () => textsOf("tbody tr:not(.ft-table-group) td:first-child");
const isBusy = () => document.querySelector("table[aria-busy]") !== null;
const withTotal = ["id", "plan", { key: "fee", total: "sum" }];

test("a table of few rows answers in the same render, and so does any table on a server", () => {
  render(<Table data={data.slice(0, mostAtOnce)} query={descending} />);
  expect([ids(), isBusy(), tasks.length]).toEqual([["20000", "19999"], false, 0]);
  expect(renderToString(<Table query={descending} />)).toContain(">20999<");
});

test("old rows stay, marked busy, until a sort or a far page is ready", async () => {
  const { rerender } = render(<Table />);
  expect([ids(), isBusy()]).toEqual([["1", "2"], false]);

  rerender(<Table query={descending} />);
  while (isBusy()) {
    expect(ids()).toEqual(["1", "2"]);
    await nextSlice();
  }
  expect(ids()).toEqual(["21000", "20999"]);

  rerender(<Table query={{ ...descending, page: 5001 }} />);
  expect([ids(), isBusy()]).toEqual([["21000", "20999"], true]);
  await settle();
  expect([ids(), isBusy()]).toEqual([["11000", "10999"], false]);
});

test("a new query cancels the last", async () => {
  let reads = 0;
  const counted = data.map((row) =>
    Object.defineProperty({ ...row }, "plan", { get: () => (reads++, row.plan) }),
  );
  const props = { data: counted, columns: ["id"] };
  const { rerender } = render(<Table {...props} query={team} />);
  expect(screen.getByRole("status").textContent).toContain("Loading");
  await nextSlice();
  const readsSoFar = reads;

  rerender(<Table {...props} query={descending} />);
  await settle();
  expect(ids()).toEqual(["21000", "20999"]);
  expect(reads).toSatisfy((now: number) => now === readsSoFar && now > 0 && now < count);
});

test("data that changes faster than it is sorted still gets answers", async () => {
  const { rerender } = render(<Table />);
  for (let slice = 0; slice < 60 && ids()[0] === "1"; slice++) {
    rerender(<Table data={[...data]} query={descending} />);
    await nextSlice();
  }
  expect([ids()[0], isBusy()]).toEqual(["21000", true]);
  rerender(<Table data={data.slice(1, -1)} query={descending} />);
  await settle();
  expect([ids()[0], isBusy()]).toEqual(["20999", false]);
});

test("while a filter is pending, nothing acts on all of the old rows", async () => {
  let context;
  const props = {
    columns: withTotal,
    selectable: true,
    defaultSelection: { all: false, ids: [2] },
    toolbar: (given) => void (context = given),
  };
  const { rerender } = render(<Table {...props} />);
  await settle();
  expect(screen.queryByText("Select all 21,000 matching")).not.toBeNull();

  rerender(<Table {...props} query={team} />);
  expect(screen.queryByText(/^Select all/)).toBeNull();
  expect([context.isPending, context.getRows().length]).toEqual([true, 21]);
  await settle();
  expect([context.isPending, context.total, textsOf("tfoot")]).toEqual([false, 21, ["Sum 42"]]);
  expect(screen.queryByText("Select all 21 matching")).not.toBeNull();
});

test("a page is not given up for the count of an earlier query", async () => {
  const onQueryChange = vi.fn();
  const { rerender } = render(<Table query={team} onQueryChange={onQueryChange} />);
  await settle();
  rerender(<Table query={{ ...descending, page: 500 }} onQueryChange={onQueryChange} />);
  await settle();
  expect([ids(), onQueryChange.mock.calls]).toEqual([["20002", "20001"], []]);
});

test("rows do not come back after a loading state, nor under other columns", async () => {
  const { rerender } = render(<Table />);
  rerender(<Table loading />);
  rerender(<Table query={descending} />);
  expect([ids(), isBusy()]).toEqual([[], true]);
  await settle();
  rerender(<Table query={team} columns={["plan"]} />);
  expect([ids(), isBusy()]).toEqual([[], true]);
});

test("groups, their totals and their rows are worked out in slices", async () => {
  const props = { columns: withTotal, groupable: true };
  const { rerender } = render(<Table {...props} />);
  await act(() => vi.dynamicImportSettled());
  await settle();
  rerender(<Table {...props} query={{ ...descending, groupBy: ["plan"], perPage: 3 }} />);
  expect([ids(), isBusy()]).toEqual([["1", "2"], true]);
  await settle();
  const headings = ["Free 20,979 records Sum 41,958", "Team 21 records Sum 42"];
  expect(textsOf(".ft-table-group")).toEqual(headings);

  fireEvent.click(screen.getByLabelText("Plan: Free"));
  expect([textsOf(".ft-table-group"), isBusy()]).toEqual([headings, true]);
  await settle();
  expect(ids()).toEqual(["21000", "20999", "20998"]);
});

test("a group's checkbox counts its ticked rows in slices", async () => {
  const ids = data.filter(({ plan }) => plan === "Team").map(({ id }) => id);
  const props = { selectable: true, query: { groupBy: ["plan"] } };
  const { rerender } = render(<Table {...props} selection={{ all: false, ids: [] }} />);
  await act(() => vi.dynamicImportSettled());
  await settle();
  const states = () =>
    Array.from(document.querySelectorAll<HTMLInputElement>(".ft-table-group input"), (box) =>
      box.indeterminate ? "some" : box.checked,
    );

  rerender(<Table {...props} selection={{ all: false, ids: [...ids, 2] }} />);
  expect(states()).toEqual([false, false]);
  await settle();
  expect(states()).toEqual(["some", true]);
});

test("a filter's options show no counts until they have the right ones", async () => {
  const props = { filterCounts: true, columns: ["plan", "id"] };
  const { rerender } = render(<Table {...props} />);
  fireEvent.click(screen.getByText("Filter"));
  await act(() => vi.dynamicImportSettled());
  await settle();
  expect(textsOf(".ft-table-option-count")).toEqual(["20,979", "21"]);

  rerender(<Table {...props} query={{ filters: { id: { op: "range", max: 10 } } }} />);
  expect(textsOf(".ft-table-option-count")).toEqual([]);
  await settle();
  expect(textsOf(".ft-table-option-count")).toEqual(["9", "1"]);
});

test("a DataTable sorts in slices too", async () => {
  const header = [{ key: "id", value: "Id", sortable: true }];
  const Plain = ({ ascending }) => (
    <DataTable
      {...{ header, data, activePerPage: 2, activeSort: { columnKey: "id", ascending } }}
      identifier="id"
      autoSort
      autoPaginate
    />
  );
  const { rerender } = render(<Plain ascending={null} />);
  rerender(<Plain ascending={false} />);
  expect([ids(), isBusy()]).toEqual([["1", "2"], true]);
  await settle();
  expect([ids(), isBusy()]).toEqual([["21000", "20999"], false]);
});
