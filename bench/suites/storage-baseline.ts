import { isDeepStrictEqual } from "node:util";
import type { Page } from "@playwright/test";
import { makeNumberedOrders, type Order } from "../fixtures/orders.ts";
import { ordersCsv } from "../fixtures/ordersCsv.ts";
import { aimAt, mount } from "../runner/actions.ts";
import type { Contestant, Suite } from "../runner/suite.ts";

const rows = 100_000;
const params = { rows: String(rows) };
const count = `${rows.toLocaleString("en-US")} rows`;

/** The milliseconds from the next click until the page says `text`. */
function timeUntilSaid(page: Page, text: string): Promise<number> {
  return page.evaluate(
    (awaited) =>
      new Promise<number>((resolve) => {
        let start = NaN;
        addEventListener("click", () => (start = performance.now()), { capture: true });
        new MutationObserver(() => {
          if (document.body.textContent.includes(awaited)) resolve(performance.now() - start);
        }).observe(document.body, { childList: true, characterData: true, subtree: true });
      }),
    text,
  );
}

/** Read past the library that wrote them. */
async function storedOrders(page: Page): Promise<Order[]> {
  const json = await page.evaluate(async () => {
    const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const database = await resultOf(indexedDB.open("bench"));
    const stored = await resultOf(database.transaction("records").objectStore("records").getAll());
    return JSON.stringify(stored.map((row) => row.record ?? row));
  });
  return JSON.parse(json);
}

export const suite: Suite<Contestant & { picksFile?: boolean }> = {
  title: `IndexedDB: importing ${count}`,
  contestants: [
    { name: "formtable", page: "storage-formtable", picksFile: true },
    { name: "idb", page: "storage-idb", params },
    { name: "idb, with our two indexes", page: "storage-idb", params: { ...params, indexes: "" } },
  ],
  works: [
    { name: "Write, on the clock", unit: "ms", reach: 2 },
    { name: "Main thread", unit: "ms" },
  ],
  async sample({ page, contestant, time, record }) {
    const orders = makeNumberedOrders(rows);
    await mount(page);
    if (contestant.picksFile) {
      const buffer = Buffer.from(ordersCsv(orders));
      await page.setInputFiles("[type=file]", { name: "orders.csv", mimeType: "", buffer });
    }
    const elapsed = timeUntilSaid(page, `Imported ${count}`);
    const click = await aimAt(page, `button:has-text("Import ${count}")`);
    await time("Main thread", async () => {
      await click();
      record("Write, on the clock", await elapsed);
    });
    if (!isDeepStrictEqual(await storedOrders(page), orders)) {
      throw new Error("The stored records differ from the orders.");
    }
  },
};
