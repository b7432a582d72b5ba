// @vitest-environment node
import { restProvider, type Query } from "formtable/data";
import { compile } from "formtable/schema";
import { afterEach, describe, expect, test, vi } from "vitest";
import { mockServer, type Answer, type Seen } from "./mockServer.js";

// The presets that tests/servers can't run. Each mock answers as its server's documentation says.

const books = Array.from({ length: 130 }, (_, index) => ({
  id: index + 1,
  title: `Book ${String(index + 1).padStart(3, "0")}`,
  price: index % 7,
}));
type Book = (typeof books)[number];

const options = {
  timezone: "Asia/Tokyo",
  model: compile({
    fields: [
      { name: "title", required: true },
      { name: "price", type: "number" },
      { name: "size", type: "integer" },
      { name: "author", type: "reference", resource: "people" },
      { name: "soldAt", type: "datetime" },
    ],
  }),
};

const byTitle: Query = { sort: [{ columnKey: "title", ascending: false }], page: 2, perPage: 10 };
const titlesOf = (rows: readonly Record<string, unknown>[]) => rows.map(({ title }) => title);

function pageOf(page: number, size: number, isReversed = false) {
  return (isReversed ? books.toReversed() : books).slice((page - 1) * size, page * size);
}

function laravelPage({ url }: Seen) {
  const page = Number(url.searchParams.get("page") ?? 1);
  const next = page * 15 < books.length ? `${url.origin}/books?page=${page + 1}` : null;
  return { data: pageOf(page, 15), next };
}

function springPage({ url: { searchParams } }: Seen) {
  const number = Number(searchParams.get("page") ?? 0);
  const size = Number(searchParams.get("size") ?? 20);
  const rows = pageOf(number + 1, size, searchParams.get("sort") === "title,desc");
  return { rows, page: { size, number, totalElements: 130, totalPages: Math.ceil(130 / size) } };
}

const toHal = ({ id, ...fields }: Book) => ({
  ...fields,
  _links: { self: { href: `http://127.0.0.1/books/${id}{?projection}` } },
});
const toDocument = (book: Book) => ({ ...book, documentId: `doc${book.id}`, createdAt: "2024" });
const toResource = ({ id, ...attributes }: Book) => ({ type: "book", id: String(id), attributes });

const lists = {
  laravelPaginate(seen: Seen): Answer {
    const { data, next } = laravelPage(seen);
    return { body: { data, total: 130, per_page: 15, next_page_url: next } };
  },
  laravelSimpleResources(seen: Seen): Answer {
    const { data, next } = laravelPage(seen);
    return { body: { data, links: { last: null, next }, meta: { per_page: 15 } } };
  },
  laravelCursor({ url }: Seen): Answer {
    const after = Number(atob(url.searchParams.get("cursor") ?? ""));
    const next_cursor = after + 15 < books.length ? btoa(String(after + 15)) : null;
    const next_page_url = next_cursor && `${url.origin}/books?cursor=${next_cursor}`;
    return { body: { data: books.slice(after, after + 15), next_cursor, next_page_url } };
  },
  springPage(seen: Seen): Answer {
    const { rows, page } = springPage(seen);
    return { body: { content: rows, ...page, last: page.number + 1 >= page.totalPages } };
  },
  springHal(seen: Seen): Answer {
    const { rows, page } = springPage(seen);
    return { body: { _embedded: { books: rows.map(toHal) }, _links: { self: {} }, page } };
  },
  strapi({ url: { searchParams } }: Seen): Answer {
    const page = Number(searchParams.get("pagination[page]") ?? 1);
    const pageSize = Math.min(Number(searchParams.get("pagination[pageSize]") ?? 25), 100);
    const rows = pageOf(page, pageSize, searchParams.get("sort[0]") === "title:desc");
    const pagination = { page, pageSize, pageCount: Math.ceil(130 / pageSize), total: 130 };
    return { body: { data: rows.map(toDocument), meta: { pagination } } };
  },
  jsonApi({ url: { searchParams } }: Seen): Answer {
    const sort = searchParams.get("sort");
    if (sort && !/^-?title$/.test(sort))
      return { status: 400, body: { errors: [{ title: "Sort" }] } };
    const page = Number(searchParams.get("page[number]") ?? 1);
    const size = Number(searchParams.get("page[size]") ?? 20);
    const next = page * size < books.length ? `/books?page[number]=${page + 1}` : null;
    return {
      body: { data: pageOf(page, size, sort === "-title").map(toResource), links: { next } },
    };
  },
  jsonApiOffsets({ url: { searchParams } }: Seen): Answer {
    const offset = Number(searchParams.get("page[offset]") ?? 0);
    const end = offset + Number(searchParams.get("page[limit]") ?? 20);
    const next = end < books.length ? `/books?page[offset]=${end}` : null;
    const data = books.slice(offset, end).map(toResource);
    return { body: { data, links: { next }, meta: { record_count: 130 } } };
  },
};

describe.each([
  ["laravel", "laravelPaginate", "sort=-title,id&page=2&per_page=10"],
  ["laravel", "laravelSimpleResources", "sort=-title,id&page=2&per_page=10"],
  ["laravel", "laravelCursor", "sort=-title,id&per_page=20"],
  ["spring", "springPage", "sort=title,desc&sort=id,asc&page=1&size=10"],
  ["spring", "springHal", "sort=title,desc&sort=id,asc&page=1&size=10"],
  [
    "strapi",
    "strapi",
    "sort[0]=title:desc&sort[1]=documentId:asc&pagination[page]=2&pagination[pageSize]=10&populate=*",
  ],
  ["jsonapi", "jsonApi", "sort=-title&page[number]=2&page[size]=10"],
  ["jsonapi", "jsonApiOffsets", "sort=-title,id&page[offset]=10&page[limit]=10"],
] as const)("%s on %s", (preset, server, sent) => {
  test("a later page and a full read hold the right records, each with an id", async () => {
    const provider = restProvider((await mockServer(lists[server])).url, { preset });
    const third = await provider.list("books", { page: 3, perPage: 10 }, options);
    expect(titlesOf(third.rows)).toEqual(titlesOf(pageOf(3, 10)));
    const { rows, total } = await provider.list("books", {}, options);
    expect([titlesOf(rows), total]).toEqual([titlesOf(books), 130]);
    expect(String(rows[4]!.id)).toBe(preset === "strapi" ? "doc5" : "5");
  });

  test("a sort is asked for in its words, and is right whether or not it is applied", async () => {
    const { url, lines } = await mockServer(lists[server]);
    const { rows } = await restProvider(url, { preset }).list("books", byTitle, options);
    expect(titlesOf(rows)).toEqual(titlesOf(pageOf(2, 10, true)));
    expect(lines()).toContain(`GET /books?${sent}`);
  });
});

test("a sort that the server refuses is done in the browser", async () => {
  const provider = restProvider((await mockServer(lists.jsonApi)).url, { preset: "jsonapi" });
  const query = { sort: [{ columnKey: "price", ascending: false }], perPage: 2 };
  expect((await provider.list("books", query, options)).rows).toMatchObject([
    { price: 6 },
    { price: 6 },
  ]);
});

test("Spring's update falls back to PUT, and a column named size isn't taken for the page size", async () => {
  const { url, lines, seen } = await mockServer((request) => {
    if (request.method === "PATCH") return { status: 405 };
    return request.method === "PUT" ? { body: toHal(books[0]!) } : lists.springPage(request);
  });
  const provider = restProvider(url, { preset: "spring" });
  const save = () => provider.update("books", 1, books[0]!, { id: 1 });
  expect([await save(), await save()]).toMatchObject([{ id: "1" }, { id: "1" }]);
  expect(lines()).toEqual(["PATCH /books/1", "PUT /books/1", "PUT /books/1"]);
  await provider.list("books", { filters: { size: { op: "anyOf", values: [3] } } }, options);
  expect(seen.at(-1)!.url.searchParams.getAll("size")).not.toContain("3");
});

describe("Strapi", () => {
  const stored = { ...toDocument(books[0]!), author: { id: 9, documentId: "ann", name: "Ann" } };

  test("is written under data, by documentId, without its own keys", async () => {
    const { url, seen } = await mockServer(() => ({ body: { data: stored, meta: {} } }));
    const provider = restProvider(url, { preset: "strapi" });
    const before = await provider.get("books", "doc1", options);
    expect(before).toMatchObject({ id: "doc1", author: "ann" });
    await provider.update("books", "doc1", { ...before, author: "bo" }, before, options);
    await provider.create("books", before, options);
    expect(seen.slice(1)).toMatchObject([
      { line: "PUT /books/doc1?populate=*" },
      { method: "POST" },
    ]);
    expect(seen.slice(1).map(({ body }) => body)).toEqual([
      { data: { author: "bo" } },
      { data: { title: "Book 001", price: 0, author: "ann" } },
    ]);
  });

  test("is sent its filters, with days as the user's instants", async () => {
    const { url, seen } = await mockServer(() => ({ body: { data: [] } }));
    const filters: Query["filters"] = {
      title: { op: "contains", value: "a&b" },
      author: { op: "anyOf", values: ["ann"] },
      price: { op: "empty", value: false },
      soldAt: { op: "range", min: "2024-05-02", max: "2024-05-02" },
    };
    await restProvider(`${url}?populate[0]=author`, { preset: "strapi" }).list(
      "books",
      { filters, perPage: 5 },
      options,
    );
    expect(Object.fromEntries(seen[0]!.url.searchParams)).toEqual({
      "populate[0]": "author",
      "filters[title][$containsi]": "a&b",
      "filters[author][documentId][$in][0]": "ann",
      "filters[price][$notNull]": "true",
      "filters[soldAt][$gte]": "2024-05-01T15:00:00.000Z",
      "filters[soldAt][$lte]": "2024-05-02T14:59:59.999Z",
      "pagination[page]": "1",
      "pagination[pageSize]": "5",
    });
  });
});

test("JSON:API's relationships are read as ids, and written with the types that they came with", async () => {
  const relationships = {
    author: { data: { type: "person", id: "9" } },
    covers: {
      data: [
        { type: "photo", id: "1" },
        { type: "drawing", id: "2" },
      ],
    },
    reviews: { links: { related: "/books/1/reviews" } },
  };
  const { url, seen } = await mockServer(({ method }) =>
    method === "PATCH"
      ? { status: 204 }
      : { body: { data: { ...toResource(books[0]!), relationships } } },
  );
  const provider = restProvider(url, { preset: "jsonapi" });
  await provider.create("books", { title: "New", author: 4 }, options);
  const before = await provider.get("books", "1", options);
  expect(before).toEqual({ id: "1", title: "Book 001", price: 0, author: "9", covers: ["1", "2"] });
  const record = { id: "1", title: "Renamed", price: 0, covers: ["2", "3"] };
  expect(await provider.update("books", "1", record, before, options)).toEqual(record);

  const mediaType = "application/vnd.api+json";
  expect(seen[0]!.headers).toMatchObject({ accept: mediaType, "content-type": mediaType });
  expect(seen[0]!.body).toEqual({
    data: {
      type: "books",
      attributes: { title: "New" },
      relationships: { author: { data: { type: "people", id: "4" } } },
    },
  });
  expect(seen[2]!.body).toEqual({
    data: {
      type: "book",
      id: "1",
      attributes: { title: "Renamed" },
      relationships: {
        author: { data: null },
        covers: {
          data: [
            { type: "drawing", id: "2" },
            { type: "photo", id: "3" },
          ],
        },
      },
    },
  });
});

describe("options", () => {
  afterEach(() => vi.unstubAllGlobals());

  test("that are given beside a preset win, and the rest of it stays", async () => {
    const { url, lines } = await mockServer(({ method }) => ({ body: method === "GET" ? [] : {} }));
    const provider = restProvider(url, {
      preset: "spring",
      params: { offset: "from", sort: "by" },
      filter: (key) => [["has", key]],
      updateMethod: "PUT",
      trailingSlash: true,
    });
    await provider.update("books", 1, {}, {});
    await provider.list("books", { ...byTitle, filters: { price: { op: "empty", value: false } } });
    expect(lines().slice(0, 2)).toEqual([
      "PUT /books/1/",
      "GET /books/?has=price&by=title,desc&by=id,asc&from=10&size=10",
    ]);
  });

  test("can write a sort and wrap a request with no preset", async () => {
    const { url, seen } = await mockServer(({ method }) =>
      method === "GET"
        ? { body: [] }
        : { status: 422, body: { errors: { "data.title": ["Taken"] } } },
    );
    const provider = restProvider(url, {
      sort: (sort) => sort.map(({ columnKey }) => ["sort", `${columnKey},desc`]),
      envelope: { request: "data" },
    });
    await expect(provider.create("books", { title: "A" })).rejects.toMatchObject({
      errors: [{ name: "title" }],
    });
    await provider.list("books", byTitle);
    expect(seen[0]!.body).toEqual({ data: { title: "A" } });
    expect(seen[1]!.line).toBe("GET /books?sort=title,desc&_page=2&_limit=10");
  });

  test("a CSRF token goes only with writes, and only where cookies go", async () => {
    const { url, seen } = await mockServer(() => ({ body: { data: { id: 1 } } }));
    const { url: otherOrigin, seen: seenElsewhere } = await mockServer(() => ({ status: 204 }));
    vi.stubGlobal("document", { cookie: "a=1; XSRF-TOKEN=abc%3D", baseURI: url });
    vi.stubGlobal("location", new URL(url));
    await restProvider(url, { preset: "laravel" }).get("books", 1);
    await restProvider(url, { preset: "laravel" }).create("books", {});
    await restProvider(otherOrigin, { preset: "laravel" }).remove("books", 1);
    await restProvider(otherOrigin, { preset: "laravel", credentials: "include" }).remove(
      "books",
      1,
    );
    const tokens = [...seen, ...seenElsewhere].map(({ headers }) => headers["x-xsrf-token"]);
    expect(tokens).toEqual([undefined, "abc=", undefined, "abc="]);
  });

  test("a parent that no path names is an error, not everyone's children", async () => {
    const { url, seen } = await mockServer(() => ({ body: [] }));
    for (const paths of [undefined, { lines: "order-lines" }]) {
      const provider = restProvider(url, { paths });
      await expect(provider.list("lines", {}, { parentId: 7 })).rejects.toThrow('Set "paths"');
      await expect(provider.create("lines", {}, { parentId: 7 })).rejects.toThrow('Set "paths"');
    }
    expect(seen).toEqual([]);
  });

  test("an unknown preset is an error that lists the known ones", () => {
    expect(() => restProvider("/api", { preset: "rails" as "django" })).toThrow("django, fastapi");
  });
});
