import { runTask } from "../fixtures/runTask.ts";
import { mount } from "../runner/actions.ts";
import type { Suite } from "../runner/suite.ts";

const tasks = [
  "uniqueItems, texts",
  "uniqueItems, objects",
  "enum, validating",
  "enum, to CSV and back",
];

// The enum grows with the list, so that searching it for each item would cost a hundred times more.
export const suite: Suite = {
  title: "Validation: ten times the items, and ten times the options",
  contestants: [20_000, 2000].map((size) => ({
    name: `${size.toLocaleString("en-US")} of each`,
    page: "validation",
    params: { size: String(size) },
  })),
  works: tasks.map((name) => ({ name, unit: "ms", reach: 12 })),
  async sample(probe) {
    await mount(probe.page);
    for (const name of tasks) await runTask(probe, name);
  },
};
