import { plainTable, tableWork, type TableContestant } from "../fixtures/tableWork.ts";
import type { Suite } from "../runner/suite.ts";

export const suite: Suite<TableContestant> = {
  title: "Table: ten times the rows",
  contestants: [1_000_000, 100_000].map((rows) => ({
    name: `${rows.toLocaleString("en-US")} rows`,
    page: "table-formtable",
    params: { rows: String(rows) },
    rows,
    ...plainTable,
  })),
  works: [
    { name: "First page", unit: "ms", reach: 12 },
    { name: "Sort text", unit: "ms", reach: 12 },
    { name: "Middle page, sorted", unit: "ms", reach: 12 },
    { name: "Sort numbers", unit: "ms", reach: 12 },
    { name: "Search", unit: "ms", reach: 12 },
    { name: "Heap, at its peak", unit: "MB", reach: 12 },
  ],
  sample: (probe) => tableWork(probe, { jumps: true }),
};
