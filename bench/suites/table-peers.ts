import { plainTable, tableWork, type TableContestant } from "../fixtures/tableWork.ts";
import type { Suite } from "../runner/suite.ts";

const rows = 100_000;
const common = { rows, params: { rows: String(rows) } };

export const suite: Suite<TableContestant> = {
  title: "Table: 100,000 rows of 10 columns, 50 a page",
  contestants: [
    { name: "formtable", page: "table-formtable", ...common, ...plainTable },
    { name: "TanStack Table", page: "table-tanstack", ...common, ...plainTable },
    {
      name: "AG Grid Community",
      page: "table-ag-grid",
      ...common,
      idCells: ".ag-cell[col-id=id]",
      heading: (position) => `.ag-header-cell[aria-colindex="${position}"] .ag-header-cell-text`,
    },
    {
      name: "MUI X DataGrid",
      page: "table-mui",
      ...common,
      idCells: "[role=gridcell][data-field=id]",
      heading: (position) =>
        `[role=columnheader][aria-colindex="${position}"] .MuiDataGrid-columnHeaderTitle`,
    },
  ],
  works: [
    { name: "First page", unit: "ms", reach: 0.5 },
    { name: "Sort text", unit: "ms", reach: 0.15 },
    { name: "Sort numbers", unit: "ms", reach: 0.15 },
    { name: "Search", unit: "ms", reach: 0.2 },
    { name: "Heap, at its peak", unit: "MB", reach: 0.5 },
  ],
  sample: (probe) => tableWork(probe, { jumps: false }),
};
