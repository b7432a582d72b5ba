import type { Page } from "@playwright/test";
import { makeOrders } from "../fixtures/orders.ts";
import { byCity, cityHeadings } from "../fixtures/tableGroups.ts";
import { aimAtGroupBy, firstIds, plainTable, showing } from "../fixtures/tableWork.ts";
import { aimAt, mount } from "../runner/actions.ts";
import type { Contestant, Suite } from "../runner/suite.ts";

interface GroupingContestant extends Contestant {
  aim: (page: Page) => Promise<() => Promise<void>>;
  headings: string;
  expected: string[];
}

const rows = 100_000;
const params = { rows: String(rows) };
const orders = makeOrders(rows);
const headings = cityHeadings(orders);

export const suite: Suite<GroupingContestant> = {
  title: "Table: 100,000 rows in 9 groups, each with a count and a sum",
  contestants: [
    {
      name: "formtable",
      page: "table-groups-formtable",
      params,
      aim: (page) => aimAtGroupBy(page, "City"),
      headings: ".ft-table-group",
      expected: byCity(headings),
    },
    {
      name: "TanStack Table",
      page: "table-groups-tanstack",
      params,
      aim: (page) => aimAt(page, "button"),
      headings: ".group",
      expected: [...headings.values()],
    },
  ],
  works: [
    { name: "Group", unit: "ms", reach: 1 },
    { name: "Heap, grouped", unit: "MB", reach: 0.5 },
  ],
  async sample(probe) {
    const { page, contestant } = probe;
    await mount(page);
    await showing(page, plainTable.idCells, firstIds(orders));
    const group = await contestant.aim(page);
    await probe.time("Group", async () => {
      await group();
      await showing(page, contestant.headings, contestant.expected);
    });
    await probe.heap("Heap, grouped");
  },
};
