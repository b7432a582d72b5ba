import type { RestOptions } from "formtable/data";
import { describe, expect, test } from "vitest";
import { books } from "./library.ts";
import { startDjango } from "./start.ts";
import { describeReads, describeWrites, idsOf, options } from "./stories.ts";
import { djangos, fastApi, fastify, jsonServer1, running } from "./subjects.ts";

/** Options for Django's offset pagination, with a filter that its books don't allow. */
const djangoByHand: RestOptions = {
  params: { offset: "offset", perPage: "limit", sort: "ordering", order: false, search: "search" },
  filter: (key, filter) =>
    filter.op === "contains" ? [[`${key}__icontains`, filter.value]] : undefined,
  envelope: { rows: "results", total: "count" },
  trailingSlash: true,
  updateMethod: "PATCH",
};

describe.each(djangos)("$name, with options for offsets", (subject) => {
  const { rest } = running(subject);
  const csrf = { cookie: "csrftoken", header: "X-CSRFToken" };

  describeReads("reads", () => rest(djangoByHand));
  describeWrites("writes", () => rest({ ...djangoByHand, csrf }));

  test("a write without the CSRF token is refused", async () => {
    await expect(rest({ preset: "django", csrf: false }).remove("books", 1)).rejects.toMatchObject({
      kind: "forbidden",
      detail: expect.stringContaining("CSRF"),
    });
  });
});

describe("Django's preset", () => {
  const { rest, requests } = running(djangos[1]!);

  test("leaves to the server what it can do, with the id as the last sort key", async () => {
    const provider = rest();
    const query = {
      perPage: 5,
      sort: [{ columnKey: "price", ascending: false }],
      filters: { added_at: { op: "range", max: "2024-03-03" } },
    } as const;
    await provider.list("books", query, options);
    requests.length = 0;
    expect((await provider.list("books", query, options)).total).toBe(79);
    expect(requests).toEqual([
      "GET /api/books/?added_at__lte=2024-03-04T07:59:59.999999Z&ordering=-price,id&offset=0&limit=5 200",
    ]);
  });

  test("finds no books by an author who doesn't exist, though Django refuses the filter", async () => {
    const filters = { author: { op: "anyOf", values: [999] } } as const;
    expect(await rest().list("books", { filters, perPage: 5 }, options)).toEqual({
      rows: [],
      total: 0,
    });
  });
});

describe("Django, allowing four requests a second", () => {
  const { rest, requests } = running({
    ...djangos[0]!,
    start: () => startDjango("PageNumberPagination", "4/second"),
  });

  test("a full read waits as Retry-After says, and is whole", async () => {
    expect(idsOf((await rest().list("books", {}, options)).rows)).toEqual(idsOf(books));
    expect(requests.map((line) => line.slice(-3)).join()).not.toContain("429,429");
  });

  test("a throttled write tells how long to wait", async () => {
    const provider = rest();
    const outcomes = await Promise.allSettled(
      books.slice(0, 20).map(({ id }) => provider.remove("books", id)),
    );
    expect(outcomes).toContainEqual({
      status: "rejected",
      reason: expect.objectContaining({ status: 429, retryAfter: 1000 }),
    });
  });
});

describe("FastAPI with no preset", () => {
  const { rest } = running(fastApi);

  describeReads("reads by its parameters", () =>
    rest({ params: { offset: "skip", perPage: "limit" } }),
  );
  describeReads("reads with no options", () => rest({}));

  test("a page that it can't be asked for is an error that names the setting", async () => {
    const provider = rest({ params: { page: "page", perPage: "limit" } });
    await expect(provider.list("books", { page: 3, perPage: 10 })).rejects.toThrow(
      '"params.offset"',
    );
    await expect(provider.list("books", {})).rejects.toThrow('"params.offset"');
  });
});

describe("FastAPI's preset", () => {
  const { rest } = running(fastApi);

  test.each([[[{ id: 2, name: "signed" }]], [[]], [undefined]])(
    "stores the tags %j",
    async (tags) => {
      const provider = rest();
      const { id } = await provider.create("books", {
        title: "A",
        author: 1,
        price: 1,
        tags: [{ id: 1 }],
      });
      const before = await provider.get("books", id as number);
      expect(before.tags).toEqual([{ id: 1, name: "new" }]);
      const saved = await provider.update("books", id as number, { ...before, tags }, before);
      expect(saved.tags).toEqual(tags ?? []);
    },
  );
});

describe("Fastify, by PATCH", () => {
  const { rest } = running(fastify);

  test("an update resolves to the 0 that it makes of a cleared number, so that the caller can tell", async () => {
    const provider = rest({ updateMethod: "PATCH" });
    const before = await provider.get("books", 1);
    const { pages: _, ...cleared } = before;
    expect(await provider.update("books", 1, cleared, before)).toMatchObject({ pages: 0 });
  });
});

describe("json-server 1 with no preset", () => {
  const { rest } = running(jsonServer1);

  describeReads("reads", () => rest({}));
  describeWrites("writes", () => rest({}));
});
