import { aimAt, mount } from "../runner/actions.ts";
import type { Suite } from "../runner/suite.ts";

export const suite: Suite = {
  title: "CSV: ten times the rows",
  contestants: [100_000, 10_000].map((rows) => ({
    name: `${rows.toLocaleString("en-US")} rows`,
    page: "csv",
    params: { rows: String(rows) },
  })),
  works: [
    { name: "Export", unit: "ms", reach: 12 },
    { name: "Import", unit: "ms", reach: 12 },
    { name: "Heap, after both", unit: "MB", reach: 12 },
    { name: "Longest wait for a frame", unit: "ms" },
    { name: "Frames that showed progress", unit: "" },
  ],
  async sample({ page, time, heap, record }) {
    await mount(page);
    for (const work of ["Export", "Import"]) {
      const click = await aimAt(page, `button[name=${work}]`);
      await time(work, async () => {
        await click();
        await page.waitForFunction((done) => document.title === done, work, { polling: 100 });
      });
    }
    await heap("Heap, after both");

    await page.click("button[name=Check]");
    const { isSame, longestWait, frames } = JSON.parse(await page.innerText("output"));
    if (!isSame) throw new Error("The imported rows differ from the exported ones.");
    record("Longest wait for a frame", longestWait);
    record("Frames that showed progress", frames);
  },
};
