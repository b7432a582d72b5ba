// @vitest-environment node
import { fromReactAdmin, restProvider, type Query, type RestOptions } from "formtable/data";
import { compile } from "formtable/schema";
import { describe, expect, test } from "vitest";
import { bookSchema, numberedBooks, unrulyServer } from "../admin/unrulyServer.js";
import { mockServer, type Answer } from "./mockServer.js";

const all = numberedBooks(47);
const model = compile(bookSchema);

/** A provider whose server answers by a list's parameters. */
function answering(answer: (params: Record<string, string>) => Answer, options: RestOptions = {}) {
  const requests: string[] = [];
  const provider = restProvider("/", {
    ...options,
    async fetch(url) {
      requests.push(url);
      const { body, ...init } = answer(
        Object.fromEntries(new URL(url, "http://127.0.0.1").searchParams),
      );
      return Response.json(body ?? null, init);
    },
  });
  return { provider, requests };
}

describe("paging", () => {
  const numbered = (page: string | undefined, first = 1) => {
    const start = (Number(page ?? first) - first) * 20;
    return {
      rows: all.slice(start, start + 20),
      hasMore: start + 20 < all.length,
      next: Number(page ?? first) + 1,
    };
  };
  const byPage = { params: { page: "page", perPage: "per_page" } };
  const byOffset = { params: { offset: "offset", perPage: "limit" } };

  test.each<[string, RestOptions, (params: Record<string, string>) => Answer]>([
    [
      "has_more",
      byPage,
      ({ page }) => ({ body: { data: numbered(page).rows, has_more: numbered(page).hasMore } }),
    ],
    [
      "total_count",
      byPage,
      ({ page }) => ({ body: { items: numbered(page).rows, total_count: 47 } }),
    ],
    ["nothing but the rows", byPage, ({ page }) => ({ body: numbered(page).rows })],
    [
      "a count of the page's own rows",
      byPage,
      ({ page }) => {
        const { rows, hasMore } = numbered(page);
        return { body: { items: rows, count: rows.length, hasMore } };
      },
    ],
    [
      "a Link header",
      {},
      ({ page }) => {
        const { rows, hasMore, next } = numbered(page);
        return {
          body: rows,
          headers: {
            Link: hasMore
              ? `<https://a.invalid/x?page=${next}>; rel="next"`
              : '<https://a.invalid/x?page=1>; rel="first"',
          },
        };
      },
    ],
    [
      "next_page_url",
      byPage,
      ({ page }) => {
        const { rows, hasMore, next } = numbered(page);
        return { body: { data: rows, next_page_url: hasMore ? `/books?page=${next}` : null } };
      },
    ],
    [
      "pages from 0",
      byPage,
      ({ page }) => ({ body: { content: numbered(page, 0).rows, totalElements: 47 } }),
    ],
    [
      "page numbers where offsets were set",
      byOffset,
      ({ page }) => {
        const { rows, hasMore, next } = numbered(page);
        return {
          body: {
            count: 47,
            results: rows,
            next: hasMore ? `https://a.invalid/x?limit=10&offset=0&page=${next}` : null,
          },
        };
      },
    ],
    [
      "an offset that is a token",
      byOffset,
      ({ offset = "itr1" }) => {
        if (!offset.startsWith("itr")) return { status: 422, body: { error: "Bad offset" } };
        const { rows, hasMore, next } = numbered(offset.slice(3));
        return { body: { records: rows, offset: hasMore ? `itr${next}` : undefined } };
      },
    ],
    [
      "cursors",
      { params: { cursor: "after" } },
      ({ after }) => {
        const { rows, hasMore, next } = numbered(after);
        return {
          body: { items: rows, pageInfo: { hasNextPage: hasMore, endCursor: String(next) } },
        };
      },
    ],
  ])("with %s, each page and the whole are right", async (_, options, answer) => {
    for (const page of [1, 3, 5]) {
      const { rows, total, isLowerBound } = await answering(answer, options).provider.list(
        "books",
        { page, perPage: 10 },
      );
      expect(rows).toEqual(all.slice(page * 10 - 10, page * 10));
      expect(isLowerBound ? total > page * 10 && total <= 47 : total === 47).toBe(true);
    }
    expect(await answering(answer, options).provider.list("books", {})).toEqual({
      rows: all,
      total: 47,
    });
  });

  test("a server that gives the first page for each is an error that names the setting", async () => {
    const { provider } = answering(
      () => ({ body: { count: 47, results: all.slice(0, 20) } }),
      byOffset,
    );
    await expect(provider.list("books", { page: 3, perPage: 10 })).rejects.toThrow('"params.page"');
    await expect(provider.list("books", {})).rejects.toThrow('"params.page"');
  });

  test("a react-admin adapter's hasNextPage is followed", async () => {
    const getList = async (_: string, { pagination }) => {
      const { rows, hasMore } = numbered(pagination.page);
      return { data: rows, pageInfo: { hasNextPage: hasMore } };
    };
    const provider = fromReactAdmin({ getList } as never);
    expect(await provider.list("books", { perPage: 25 })).toMatchObject({
      rows: all.slice(0, 25),
      isLowerBound: true,
    });
    expect((await provider.list("books", {})).rows).toEqual(all);
  });
});

describe("a good server", () => {
  const many = numberedBooks(5000);

  test("is probed once, and then asked once for each page", async () => {
    const server = unrulyServer(many);
    const provider = restProvider("/", { ...server, localLimit: 100 });
    const query: Query = {
      perPage: 10,
      search: "dragon",
      sort: [{ columnKey: "title", ascending: false }],
      filters: {
        copies: { op: "range", max: 2 },
        genre: { op: "anyOf", values: ["crime", "travel"] },
      },
    };
    await provider.list("books", { ...query, page: 2 }, { model });
    expect(server.requests.map(({ url }) => url.searchParams.get("_limit"))).toEqual(
      server.requests.map(() => "10"),
    );
    const before = server.requests.length;
    expect(before).toBeLessThan(10);
    await provider.list("books", { ...query, page: 3 }, { model });
    expect(server.requests).toHaveLength(before + 1);
  });

  test("may search fields that its list doesn't show, and collate in its own way", async () => {
    const found = [
      { id: 3, title: "Zebra" },
      { id: 1, title: "The Ant" },
      { id: 2, title: "yak" },
    ];
    const { provider } = answering(
      ({ q, _order }) => ({
        body: (_order === "desc" ? found.toReversed() : found).filter(() => q === "woolf"),
      }),
      { localLimit: 1 },
    );
    const query = { perPage: 3, search: "woolf", sort: [{ columnKey: "title", ascending: true }] };
    expect((await provider.list("books", query, { model })).rows).toEqual(found);
  });
});

test("a server that takes an unknown filter for a field, and finds nothing, is filtered here", async () => {
  const { provider } = answering(({ title_like }) => ({ body: title_like ? [] : all }));
  const filters = { title: { op: "contains", value: "dragon" } } as const;
  expect((await provider.list("books", { filters, perPage: 5 }, { model })).total).toBe(12);
});

test("an ignored filter over too many records is refused", async () => {
  const provider = restProvider("/", {
    ...unrulyServer(all, { ignores: ["inPrint"] }),
    localLimit: 30,
  });
  const filters = { inPrint: { op: "is", value: true } } as const;
  await expect(provider.list("books", { filters, perPage: 10 })).rejects.toMatchObject({
    kind: "tooManyRows",
  });
});

test("a second sort key that the server skips is applied here", async () => {
  const byCopies = all.toSorted((a, b) => a.copies - b.copies);
  const { provider } = answering(({ _order = "" }) => ({
    body: _order.startsWith("desc") ? byCopies.toReversed() : byCopies,
  }));
  const sort = [
    { columnKey: "copies", ascending: true },
    { columnKey: "id", ascending: false },
  ];
  expect((await provider.list("books", { sort, perPage: 3 })).rows.map(({ id }) => id)).toEqual([
    45, 41, 37,
  ]);
});

test("a record is found inside its envelope, and a body with none of its fields is an error", async () => {
  const wrapped = answering(() => ({ body: { data: all[0], message: "OK" } }));
  expect(await wrapped.provider.get("books", 1, { model })).toEqual(all[0]);
  const strange = answering(() => ({ body: { payload: { book: all[0] } } }));
  await expect(strange.provider.get("books", 1, { model })).rejects.toThrow("envelope.record");
});

test("a delete that is redirected to sign-in fails, and one whose address is only respelt doesn't", async () => {
  const { url } = await mockServer(({ url: { pathname } }) => {
    if (pathname === "/books/1") return { status: 303, headers: { Location: "/login" } };
    if (pathname === "/books/2") return { status: 307, headers: { Location: "/books/2/" } };
    return { body: {} };
  });
  await expect(restProvider(url).remove("books", 1)).rejects.toThrow("redirected");
  await expect(restProvider(url).remove("books", 2)).resolves.toBeUndefined();
});

test("text is cleared with an empty string where null is refused", async () => {
  const { url, seen } = await mockServer(({ body }) =>
    body.note === null
      ? { status: 400, body: { note: ["This field may not be null."] } }
      : { body: Object.assign({ id: 1 }, body) },
  );
  const provider = restProvider(url, { updateMethod: "PATCH" });
  expect(await provider.update("books", 1, { id: 1 }, { id: 1, note: "old" })).toEqual({
    id: 1,
    note: "",
  });
  expect(seen.map(({ body }) => body)).toEqual([{ note: null }, { note: "" }]);
});
