// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { ProviderError } from "../errors.js";
import { readWindow } from "./readWindow.js";

const servers = fc.record({
  length: fc.nat(60),
  cap: fc.integer({ min: 1, max: 30 }),
  style: fc.constantFrom("cappedPage", "cappedOffset", "fixedSize", "unpaged"),
  refusesPastEnd: fc.boolean(),
});

function pagingOf(
  server: { length: number; cap: number; style: string; refusesPastEnd: boolean },
  counts: boolean,
) {
  const all = Array.from({ length: server.length }, (_, id) => ({ id }));
  const total = counts ? all.length : undefined;
  async function read(page: number, asked: number) {
    if (server.style === "unpaged") return { rows: all, total };
    const size = server.style === "fixedSize" ? server.cap : Math.min(asked, server.cap);
    const start = (page - 1) * (server.style === "cappedOffset" ? asked : size);
    if (server.refusesPastEnd && page > 1 && start >= all.length) {
      throw new ProviderError("notFound", "Invalid page", { status: 404 });
    }
    return { rows: all.slice(start, start + size), total };
  }
  return { all, paging: { read, hasFixedSize: server.style === "fixedSize" } };
}

test("every row is read once, however the server pages and whether or not it counts", async () => {
  const property = fc.asyncProperty(servers, fc.boolean(), async (server, counts) => {
    const { all, paging } = pagingOf(server, counts);
    expect(await readWindow(paging, { offset: 0, count: Infinity })).toEqual({
      rows: all,
      total: all.length,
    });
  });
  await fc.assert(property, { seed: 6, numRuns: 500 });
});

test("any page is right when the server counts, however it pages", async () => {
  const property = fc.asyncProperty(
    servers,
    fc.nat(8),
    fc.integer({ min: 1, max: 25 }),
    async (server, page, count) => {
      const { all, paging } = pagingOf(server, true);
      const offset = page * count;
      // A capped page that is just as long as the last page should be can't be told from it.
      fc.pre(server.style !== "cappedPage" || server.length - offset !== server.cap);
      expect(await readWindow(paging, { offset, count })).toEqual({
        rows: all.slice(offset, offset + count),
        total: all.length,
      });
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 2000 });
});
