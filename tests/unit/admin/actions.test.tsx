import { screen, waitFor, within } from "@testing-library/react";
import type { CustomAction } from "formtable/admin";
import { memoryProvider, ProviderError, ValidationError } from "formtable/data";
import { expect, test, vi } from "vitest";
import { click, fill, heading, openAdmin, user } from "./openAdmin.js";

const schema = {
  fields: [{ name: "name" }, { name: "status", readOnly: true }, { name: "tracking" }],
};
const orders = ["paid", "paid", "draft", "paid"].map((status, index) => ({
  id: index + 1,
  name: `Order ${index + 1}`,
  status,
  version: 1,
}));

function openWith(
  path: string,
  action: Partial<CustomAction>,
  provider = memoryProvider({ orders }),
) {
  const ship: CustomAction = {
    name: "ship",
    label: "Mark as shipped",
    when: (order) => order.status === "paid",
    async run({ records, input, provider: given }) {
      for (const order of records)
        await given.update(
          "orders",
          Number(order.id),
          { ...order, ...input, status: "shipped" },
          order,
        );
    },
    ...action,
  };
  openAdmin(path, {
    provider,
    resources: [{ name: "orders", schema, versionField: "version", customActions: [ship] }],
  });
  const statuses = async () => (await provider.list("orders", {})).rows.map(({ status }) => status);
  return { provider, statuses };
}

async function runOnAll() {
  await screen.findByText("Order 1");
  await user.click(screen.getAllByRole("checkbox")[0]!);
  await click("button", "Mark as shipped");
  await screen.findByText(/1 record is left out/);
  await user.click(
    within(screen.getByRole("dialog")).getByRole("button", { name: "Mark as shipped" }),
  );
}

const report = async () => (await screen.findByRole("dialog")).textContent;

test("an action runs from the rows that it applies to, and the list follows", async () => {
  const { provider } = openWith("/orders", {});
  await click("button", "Actions for Order 2");
  expect(screen.queryByRole("button", { name: "Actions for Order 3" })).toBeNull();
  await click("menuitem", "Mark as shipped");
  await screen.findByText("Mark as shipped. Done for 1 record");
  await waitFor(() =>
    expect(screen.getByRole("row", { name: /Order 2/ })).toHaveTextContent("shipped"),
  );
  expect(await provider.get("orders", 2)).toMatchObject({ status: "shipped", version: 2 });
});

test("its form is asked for on a record's page, and keeps what the server refuses", async () => {
  const { provider } = openWith("/orders/1", {
    schema: { fields: [{ name: "tracking", required: true }] },
    async run({ records: [order], input, update }) {
      if (input.tracking === "x")
        throw new ValidationError([{ name: "tracking", message: "Unknown parcel" }]);
      await update(order!, { ...input, status: "shipped" });
    },
  });
  await heading("Order 1");
  await click("button", "Mark as shipped");
  await fill(/Tracking/, "x{Enter}");
  await waitFor(() =>
    expect(screen.getByRole("textbox")).toHaveAccessibleDescription(/Unknown parcel/),
  );
  await fill(/Tracking/, "NO123{Enter}");
  await screen.findByText(/Done for 1 record/);
  expect(await provider.get("orders", 1)).toMatchObject({ status: "shipped", tracking: "NO123" });
});

test("a selection is run in one call, without the records that it doesn't apply to", async () => {
  const run = vi.fn();
  openWith("/orders", { run });
  await runOnAll();
  await screen.findByText(/Done for 3 records/);
  expect(run.mock.calls.map(([{ records }]) => records.map(({ id }) => id))).toEqual([[1, 2, 4]]);
});

test("a failure in the middle leaves a true account, and the rest can be tried again", async () => {
  const base = memoryProvider({ orders });
  let isDown = true;
  const update: typeof base.update = (resource, id, ...rest) =>
    id === 2 && isDown
      ? Promise.reject(new ValidationError([{ message: "No address" }]))
      : base.update(resource, id, ...rest);
  const { statuses } = openWith("/orders", {}, { ...base, update });
  await runOnAll();
  await screen.findByText("No address");
  expect(await report()).toMatch(/Done for 1 record 1 failed 1 was not attempted.*Order 2/);
  expect(await statuses()).toEqual(["shipped", "paid", "draft", "paid"]);
  isDown = false;
  await click("button", "Try the rest again");
  await screen.findByText(/Done for 3 records/);
  expect(await statuses()).toEqual(["shipped", "shipped", "draft", "shipped"]);
});

test("an action that writes by its own means and then throws is reported as in doubt", async () => {
  openWith("/orders", { run: () => Promise.reject(new Error("Printer jam")) });
  await runOnAll();
  expect(await screen.findAllByText(/Printer jam.*may have been made/s)).toHaveLength(3);
});

test.each<[string, Partial<CustomAction>]>([
  [
    "one at a time",
    {
      batchSize: 1,
      run: async ({ records }) => {
        if (records[0]!.id === 2) throw new Error("No address");
      },
    },
  ],
  ["by its result", { run: () => ({ failures: [{ id: 2, message: "No address" }] }) }],
])("records fail alone, %s", async (_, action) => {
  openWith("/orders", action);
  await runOnAll();
  await screen.findByText(/No address/);
  expect(await report()).toMatch(/Done for 2 records 1 failed/);
  expect(await report()).not.toMatch(/may have been/);
});

const inOneBatch: Partial<CustomAction> = {
  async run({ records, provider }) {
    const changes = records.map((previous) => ({
      id: Number(previous.id),
      previous,
      record: { ...previous, name: `${String(previous.name)}!` },
    }));
    await provider.updateMany!("orders", changes);
  },
};

const names = async (provider: ReturnType<typeof memoryProvider>) =>
  (await provider.list("orders", {})).rows.map(({ name }) => name);

test.each<[string, object | undefined, RegExp, string[]]>([
  [
    "changed",
    { name: "Theirs" },
    /Done for 3 records/,
    ["Order 1!", "Theirs!", "Order 3", "Order 4!"],
  ],
  [
    "took out of its reach",
    { status: "draft" },
    /no longer applies/,
    ["Order 1!", "Order 2", "Order 3", "Order 4!"],
  ],
  ["deleted", undefined, /Done for 2 records/, ["Order 1!", "Order 3", "Order 4!"]],
])(
  "a refused batch is read again for its retry, with a record that someone %s",
  async (_, change, text, expected) => {
    const base = memoryProvider({ orders });
    const updateMany = vi.fn(base.updateMany).mockImplementationOnce(async (...given) => {
      const theirs = { ...orders[1], ...change };
      await (change
        ? base.update("orders", 2, theirs, orders[1]!, given[2])
        : base.remove("orders", 2));
      return base.updateMany(...given);
    });
    openWith("/orders", inOneBatch, { ...base, updateMany });
    await runOnAll();
    expect(await screen.findAllByText(/Its batch was refused/)).toHaveLength(3);
    await click("button", "Try the rest again");
    await screen.findByText(text);
    expect(await names(base)).toEqual(expected);
  },
);

test("records whose answer was lost stay in doubt, and no retry changes them twice", async () => {
  const base = memoryProvider({ orders });
  const updateMany = vi.fn(base.updateMany).mockImplementationOnce(async (...given) => {
    await base.updateMany(...given);
    throw new ProviderError("offline", "");
  });
  openWith("/orders", inOneBatch, { ...base, updateMany });
  await runOnAll();
  for (const calls of [2, 3]) {
    await click("button", "Try the rest again");
    await waitFor(() => expect(updateMany).toHaveBeenCalledTimes(calls));
    expect(await screen.findAllByText(/conflicts.*may have been made/s)).toHaveLength(3);
  }
  expect(await names(base)).toEqual(["Order 1!", "Order 2!", "Order 3", "Order 4!"]);
});

test("the focus goes to the report, and to the heading once the selection's buttons are gone", async () => {
  const run = vi.fn().mockRejectedValueOnce(new Error("Printer jam"));
  openWith("/orders", { run });
  await runOnAll();
  await waitFor(() => expect(screen.getByText("3 failed").parentElement).toHaveFocus());
  await click("button", "Try the rest again");
  await screen.findByText(/Done for 3 records/);
  await waitFor(() => expect(screen.getByRole("heading", { level: 1 })).toHaveFocus());
});
