import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import fc from "fast-check";
import { StrictMode } from "react";
import { describe, expect, test, vi } from "vitest";
import { press } from "../../../../tests/unit/tableQueries.ts";
import { sortSteps } from "../../../data/engine/compareRows.js";
import { Job } from "../../../data/engine/Job.js";
import { done, finish } from "../../../data/engine/work.js";
import { runAggregate, runQuery } from "../../../data/engine/runQuery.js";
import { schemaColumn } from "../../../data/engine/schemaColumn.js";
import type { GroupBy } from "../../../data/query.js";
import { compile } from "../../../schema/compile.js";
import { typeContext } from "../../../schema/types/context.js";
import { SchemaTable } from "../SchemaTable.js";
import { toLevels } from "./levels.js";
import { localGroups } from "./localGroups.js";
import { Outline } from "./Outline.js";
import { ServerGroups } from "./ServerGroups.js";

const schema = compile({
  fields: [
    { name: "name" },
    { name: "plan", type: "select", options: ["Free", "Team", "Plus"] },
    { name: "fee", type: "integer" },
    { name: "at", type: "datetime", timezone: "Asia/Jakarta" },
    { name: "pin", type: "pin" },
  ],
  columns: ["name", "plan", { key: "fee", total: "sum" }, "at"],
});
const month = { columnKey: "at", unit: "month" } as const;

const serverOf = (rows: readonly object[]) => ({
  aggregate: vi.fn(async (query) => runAggregate(rows, query, { schema }).reverse()),
  list: vi.fn(async (query) => runQuery(rows, query, { schema })),
});

describe("against a naive implementation", () => {
  const context = typeContext({ locale: "en-US" });
  const { root } = schema;
  const cases = fc.record({
    cells: fc.array(
      fc.record({
        plan: fc.constantFrom("Free", "Team", null),
        fee: fc.nat(5),
        at: fc.constantFrom(
          "2027-02-28T16:59:59.5Z",
          "2027-02-28T17:00:00Z",
          "2028-01-05T00:00:00Z",
          null,
        ),
      }),
      { maxLength: 150, size: "max" },
    ),
    groupBy: fc.shuffledSubarray<GroupBy>(["plan", "fee", month], { minLength: 1 }),
    ascending: fc.boolean(),
    isOpen: fc.func(fc.boolean()),
    size: fc.integer({ min: 1, max: 30 }),
  });

  /** Every line on screen: a heading with its count and sum, or a row's id. */
  function naiveLines(rows, [level, ...deeper], sign, isOpen, above: unknown[] = []) {
    if (!level)
      return rows.toSorted((a, b) => sign * (a.fee - b.fee)).map(({ id }) => ({ text: id, above }));
    const keyOf = (row) =>
      level === month
        ? row.at && new Date(Date.parse(row.at) + 7 * 3_600_000).toISOString().slice(0, 7)
        : row[level];
    const keys = [...new Set<string | null>(rows.map(keyOf))]
      .filter((key) => key !== null)
      .sort((a, b) => (a < b ? -1 : 1));
    if (level === "fee" && sign < 0) keys.reverse();
    return [...keys, null].flatMap((key) => {
      const inside = rows.filter((row) => keyOf(row) === key);
      if (inside.length === 0) return [];
      const text = `${key} ${inside.length} ${inside.reduce((sum, { fee }) => sum + fee, 0)}`;
      if (!isOpen(key)) return { text, above };
      return [
        { text, above, isOpen: true },
        ...naiveLines(inside, deeper, sign, isOpen, [...above, text]),
      ];
    });
  }

  const textsOf = (lines) =>
    lines.map(({ kind, row, heading: { group } }) =>
      kind === "row" ? row?.id : `${group.keys.at(-1)} ${group.length} ${group.totals.result.fee}`,
    );

  test.each(["table", "server"])(
    "every page and window is the same, with the %s's rows",
    async (holder) => {
      const property = fc.asyncProperty(
        cases,
        async ({ cells, groupBy, ascending, isOpen, size }) => {
          const data = cells.map((row, id) => ({ ...row, id }));
          const sort = [{ columnKey: "fee", ascending }];
          const levels = toLevels(groupBy, { fields: [], root, context, isServer: false });
          const order = { levels, sort, locale: "en-US" };
          const column = (key: string) => schemaColumn(root, key, context);
          const outlineOf = (tree, isPaged) =>
            finish(Outline.of<object>(tree, ({ keys }) => isOpen(keys.at(-1)), isPaged));

          async function fromServer() {
            const { signal } = new AbortController();
            const query = { totals: { fee: "sum" } } as const;
            const groups = await ServerGroups.load({
              server: serverOf(data),
              query,
              order,
              signal,
              onChange() {},
            });
            for (const line of finish(outlineOf(finish(groups.tree()), false).read(0, Infinity))) {
              if (line.kind !== "row" || groups.statusOf(line.heading.group, line.offset)) continue;
              await groups.loadRows(line.heading.group, line.offset);
            }
            return finish(groups.tree());
          }
          const columns = [{ key: "fee", read: column("fee").read, total: "sum" }] as const;
          const tree =
            holder === "server"
              ? await fromServer()
              : finish(
                  localGroups(
                    {
                      data,
                      matching: new Job(done(undefined)),
                      steps: sortSteps(sort, column),
                      columns,
                    },
                    order,
                  ),
                );

          const lines = naiveLines(data, groupBy as [GroupBy], ascending ? 1 : -1, isOpen);
          const entries = lines.filter((line) => !line.isOpen);
          const [paged, scrolled] = [outlineOf(tree, true), outlineOf(tree, false)];
          expect([paged.length, scrolled.length]).toEqual([entries.length, lines.length]);
          for (let start = 0; start <= lines.length; start += size) {
            const inWindow = lines.slice(start, start + size);
            expect(textsOf(finish(scrolled.read(start, start + size)))).toEqual(
              inWindow.map(({ text }) => text),
            );

            const page = entries.slice(start, start + size);
            const onPage = page[0]
              ? lines.slice(lines.indexOf(page[0]), lines.indexOf(page.at(-1)) + 1)
              : [];
            expect(textsOf(finish(paged.read(start, start + size)))).toEqual([
              ...(page[0]?.above ?? []),
              ...onPage.map(({ text }) => text),
            ]);
          }
        },
      );
      await fc.assert(property, { seed: 16, numRuns: 60 });
    },
  );
});

const data = Array.from({ length: 14 }, (_, index) => ({
  id: index + 1,
  name: `N${index + 1}`,
  plan: index < 12 ? "Free" : "Team",
  fee: index + 1,
  at: `2027-0${1 + (index % 2)}-${10 + index}T00:00:00Z`,
}));
const Table = (props: object) => (
  <StrictMode>
    <SchemaTable schema={schema} data={data} locale="en-US" {...props} />
  </StrictMode>
);
const lines = () =>
  [...document.querySelectorAll<HTMLTableRowElement>("tbody > tr")].map((row) =>
    (row.matches(".ft-table-group")
      ? row
      : row.querySelector("td:not([data-control])")
    )?.textContent.replace(/\s+/g, " "),
  );
const byPlan = ["Free 12 records Sum 78", "Team 2 records Sum 27"];

test("a column's menu groups the rows, and a heading follows its rows to the next page", async () => {
  const onQueryChange = vi.fn();
  render(<Table groupable columnMenu onQueryChange={onQueryChange} />);
  await screen.findByRole("button", { name: "Group" }, { timeout: 10_000 });
  await press("Options for Plan");
  await userEvent.click(await screen.findByText("Group by Plan"));
  expect(onQueryChange).toHaveBeenLastCalledWith({ page: 1, groupBy: ["plan"] });
  expect(lines()).toEqual(byPlan);

  await press("Plan: Free");
  await press("Page 2");
  expect(lines()).toEqual([byPlan[0], "N11", "N12", byPlan[1]]);
  await press("Plan: Free");
  expect(lines()).toEqual(byPlan);
  await press("Stop grouping by Plan");
  expect(lines()[0]).toBe("N1");
});

test("a group's checkbox, and getRows, reach the rows of closed groups", async () => {
  const onSelectionChange = vi.fn();
  let getRows;
  render(
    <Table
      selectable
      onSelectionChange={onSelectionChange}
      defaultQuery={{
        groupBy: ["pin", "nothing", month],
        filters: { fee: { op: "range", max: 4 } },
      }}
      toolbar={(context) => void ({ getRows } = context)}
    />,
  );
  await userEvent.click(await screen.findByLabelText("Select At: February 2027"));
  expect(lines()).toEqual(["January 2027 2 records Sum 4", "February 2027 2 records Sum 6"]);
  expect(onSelectionChange).toHaveBeenLastCalledWith({ all: false, ids: [2, 4] });
  expect(screen.getByLabelText("Select all rows")).toBePartiallyChecked();
  expect(getRows().map(({ id }) => id)).toEqual([1, 3, 2, 4]);
});

describe("with a server's rows", () => {
  const page = { data: data.slice(0, 10), totalRecords: 14, groupable: true };

  test("there are no groups without a way to count them", () => {
    render(<Table {...page} defaultQuery={{ groupBy: ["plan"] }} />);
    expect(lines()[0]).toBe("N1");
    expect(screen.queryByText(/^Group/)).toBeNull();
  });

  test("an opened group asks for its rows within the filters, and a failure can be retried", async () => {
    const server = serverOf(data);
    const filters = { at: { op: "range", min: "2027-01-20", max: "2027-02-12" } };
    render(<Table {...page} server={server} defaultQuery={{ groupBy: [month], filters }} />);
    await waitFor(() =>
      expect(lines()).toEqual(["January 2027 2 records Sum 24", "February 2027 1 record Sum 2"]),
    );
    expect(server.list).not.toHaveBeenCalled();

    server.list.mockRejectedValueOnce(new Error("Offline"));
    await press("At: January 2027");
    await press("Try again");
    await waitFor(() => expect(lines().slice(1, 3)).toEqual(["N11", "N13"]));
  });

  test("groups that fail to load are an error, and new data reads them again", async () => {
    const server = serverOf(data);
    server.aggregate.mockRejectedValue(new Error("Offline"));
    const props = { ...page, defaultQuery: { groupBy: ["plan"] } };
    const { rerender } = render(<Table {...props} server={server} />);
    expect(await screen.findByRole("alert")).toHaveTextContent("could not be loaded");
    server.aggregate.mockReset();
    await press("Try again");
    await waitFor(() => expect(lines()).toEqual(byPlan));

    rerender(<Table {...props} data={data.slice(1, 11)} server={serverOf(data.slice(1))} />);
    await waitFor(() => expect(lines()[0]).toBe("Free 11 records Sum 77"));
  });
});

test.each([
  ["table", {}],
  ["server", { data: data.slice(0, 2), totalRecords: 2, server: serverOf(data) }],
])("a filter counts its options in the %s's rows, under the other filters", async (_, props) => {
  const filters = { plan: { op: "anyOf", values: ["Team"] }, fee: { op: "range", min: 10 } };
  render(<Table {...props} filterCounts defaultQuery={{ filters }} />);
  await press("Plan: Team");
  for (const name of ["Free 3", "Team 2", "Plus 0"]) {
    expect(await screen.findByRole("checkbox", { name }, { timeout: 10_000 })).toBeVisible();
  }
});

test("nested fields stand under their parent's heading, which parts where a column is pinned", () => {
  const address = [{ name: "city" }, { name: "zip" }];
  const fields = [
    { name: "name" },
    { name: "home", fields: address },
    { name: "work", fields: address },
  ];
  const headings = () =>
    [...document.querySelectorAll<HTMLTableRowElement>("thead > tr")].map((row) =>
      [...row.cells].map((cell) => `${cell.textContent}${cell.colSpan}`).join(" "),
    );
  const { rerender } = render(<Table schema={{ fields }} headerGroups />);
  expect(headings()).toEqual(["1 Home2 Work2", "Name1 City1 Zip1 City1 Zip1"]);

  const columns = [
    { key: "name", hidden: true },
    { key: "home.zip", pin: "left" },
  ];
  rerender(<Table schema={{ fields }} headerGroups layout={{ version: 1, columns }} />);
  expect(headings()).toEqual(["Home1 Home1 Work2", "Zip1 City1 City1 Zip1"]);
});
