import { runTask } from "../fixtures/runTask.ts";
import { mount } from "../runner/actions.ts";
import type { Suite } from "../runner/suite.ts";

const params = { rows: "100000" };

export const suite: Suite = {
  title: "CSV: 100,000 rows of 10 columns",
  contestants: [
    { name: "formtable", page: "csv-formtable", params },
    { name: "Papa Parse", page: "csv-papa", params },
  ],
  works: [
    { name: "Import", unit: "ms", reach: 2.5 },
    { name: "Import: longest task", unit: "ms" },
    { name: "Export a file", unit: "ms", reach: 1.3 },
    { name: "Export a file: longest task", unit: "ms", limit: 50 },
    { name: "Export text", unit: "ms", reach: 1.3 },
  ],
  async sample(probe) {
    await mount(probe.page);
    for (const name of ["Import", "Export a file", "Export text"]) await runTask(probe, name);
    // Tracing costs time, so the longest tasks come from a run of their own.
    await probe.page.reload();
    await mount(probe.page);
    for (const name of ["Import", "Export a file"]) await runTask(probe, name, "wait");
  },
};
