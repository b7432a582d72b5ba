import { makeOrders, perPage } from "../fixtures/orders.ts";
import { byCity, cityHeadings } from "../fixtures/tableGroups.ts";
import { aimAtGroupBy, firstIds, plainTable, search, showing } from "../fixtures/tableWork.ts";
import { aimAt, mount } from "../runner/actions.ts";
import type { Suite } from "../runner/suite.ts";

const rows = 1_000_000;
const steps = [
  "Sort text",
  "Middle page, sorted",
  "Sort numbers",
  "Search",
  "Count a filter's options",
  "Filter",
  "Group",
  "Open a sorted group",
] as const;
type Step = (typeof steps)[number];

/** Each step builds on those before it, but for the search, which is cleared. */
function findExpected(): Record<Step | "First page", (number | string)[]> {
  const orders = makeOrders(rows);
  const collator = new Intl.Collator("en-US");
  const byName = orders.toSorted((a, b) => collator.compare(a.name, b.name));
  const byAmount = orders.toSorted((a, b) => a.amount - b.amount);
  const withStatus = (wanted: string) => byAmount.filter(({ status }) => status === wanted);
  const open = withStatus("open");
  return {
    "First page": firstIds(orders),
    "Sort text": firstIds(byName),
    "Middle page, sorted": firstIds(byName.slice(rows / 2)),
    "Sort numbers": firstIds(byAmount),
    Search: firstIds(byAmount.filter(({ email }) => email.includes(search))),
    "Count a filter's options": ["open", "packed", "shipped", "returned"].map(
      (status) => withStatus(status).length,
    ),
    Filter: firstIds(open),
    Group: byCity(cityHeadings(open)),
    "Open a sorted group": firstIds(open.filter(({ city }) => city === "Denver")),
  };
}
let expected: ReturnType<typeof findExpected> | undefined;

export const suite: Suite = {
  title: "Table: a million rows, with a total, 50 a page",
  contestants: [{ name: "formtable", page: "table-groups-formtable", params: { rows: `${rows}` } }],
  works: steps.flatMap((step) => [
    { name: `${step}: longest task`, unit: "ms", limit: 50 },
    { name: `${step}: time to the result`, unit: "ms" },
  ]),
  async sample(probe) {
    const { page } = probe;
    const wanted = (expected ??= findExpected());
    const idCells = "tbody tr:not(.ft-table-group) td:first-child";
    const step = (name: Step, act: () => Promise<unknown>, selector = idCells): Promise<void> =>
      probe.wait(name, async () => {
        await act();
        await showing(page, selector, wanted[name]);
      });

    await mount(page);
    await showing(page, idCells, wanted["First page"]);

    await step("Sort text", await aimAt(page, plainTable.heading(2)));
    await page.getByLabel("Go to page").fill(String(rows / 2 / perPage + 1));
    await step("Middle page, sorted", () => page.keyboard.press("Enter"));
    await step("Sort numbers", await aimAt(page, plainTable.heading(6)));

    await page.focus("input[type=search]");
    await step("Search", async () => {
      await page.keyboard.insertText(search);
      await page.keyboard.press("Enter");
    });
    await page.fill("input[type=search]", "");
    await showing(page, idCells, wanted["Sort numbers"]);

    await page.getByRole("button", { name: "Filter", exact: true }).click();
    await page.getByRole("combobox", { name: "Column" }).focus();
    // Typing picks the column, with no script of the driver's in the page.
    await step(
      "Count a filter's options",
      () => page.keyboard.press("S"),
      ".ft-table-option-count",
    );
    await page.getByRole("checkbox", { name: "open" }).check();
    await step("Filter", await aimAt(page, "button:text-is('Apply')"));

    await step("Group", await aimAtGroupBy(page, "City"), ".ft-table-group");
    await step("Open a sorted group", await aimAt(page, ".ft-table-group button"));
  },
};
