import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { StrictMode } from "react";
import { expect, test } from "vitest";
import { press } from "../../../../tests/unit/tableQueries.ts";
import { memoryProvider, type DataProvider } from "../../../data/index.js";
import { SchemaAdmin, type Resource } from "../index.js";

const orders: Resource = {
  name: "orders",
  schema: {
    fields: [
      { name: "name" },
      { name: "plan", options: ["Free", "Team"] },
      { name: "fee", type: "integer" },
    ],
  },
  table: { columns: ["name", "plan", { key: "fee", total: "sum" }], groupable: true },
};
const providerOf = (count: number) =>
  memoryProvider({
    orders: Array.from({ length: count }, (_, index) => ({
      id: index + 1,
      name: `N${index + 1}`,
      plan: index < 12 ? "Free" : "Team",
      fee: index + 1,
    })),
  });

function open(path: string, provider: DataProvider) {
  window.history.replaceState(null, "", `#${path}`);
  render(<SchemaAdmin resources={[orders]} provider={provider} />, { wrapper: StrictMode });
}
const footer = () => document.querySelector("tfoot")?.textContent;
const groups = () =>
  [...document.querySelectorAll(".ft-table-group")].map((row) =>
    row.textContent.replace(/\s+/g, " "),
  );
const slowly = { timeout: 10_000 };

test.each([
  ["its aggregate", {}],
  ["no aggregate", { aggregate: undefined }],
  [
    "an aggregate that ignores filters",
    { aggregate: async () => [{ keys: [], count: 14, totals: { fee: 105 } }] },
  ],
])("a total covers every matching record of a provider with %s", async (_, change) => {
  open("/orders?min.fee=3", { ...providerOf(14), ...change });
  await waitFor(() => expect(footer()).toBe("Sum 102"), slowly);
});

test("with too many records to read and no aggregate, there are no totals or groups", async () => {
  open("/orders?groupBy=plan", { ...providerOf(10_001), aggregate: undefined, isLocal: false });
  expect(await screen.findByText(/totals could not be worked out/, {}, slowly)).toBeVisible();
  expect([footer(), groups()]).toEqual([undefined, []]);
  expect(screen.queryByRole("button", { name: "Group" })).toBeNull();
});

test("groups are in the URL, stay open over a visit to a record, and follow a bulk delete", async () => {
  open("/orders", providerOf(14));
  await userEvent.click(await screen.findByRole("button", { name: "Group" }, slowly));
  await userEvent.click(screen.getByRole("menuitem", { name: "Plan" }));
  await press("Plan: Team");
  expect(location.hash).toBe("#/orders?groupBy=plan");
  expect(groups()).toEqual(["Free 12 records Sum 78", "Team 2 records Sum 27"]);

  await userEvent.click(await screen.findByText("N14"));
  await screen.findByRole("heading", { name: "N14" });
  history.back();
  await userEvent.click(await screen.findByLabelText("Select N13"));
  await press("Delete");
  await press("Delete 1 record");
  await waitFor(() => expect(groups()[1]).toBe("Team 1 record Sum 14"), slowly);
  await waitFor(() => expect(screen.queryByText("N13")).toBeNull());
  await waitFor(() => expect(footer()).toBe("Sum 92"));
});
