// @vitest-environment node
import type { Query } from "formtable/data";
import { expect, test } from "vitest";
import { api, array, connect, gives, integer, object, query, text } from "./documents.js";

const book = object({ id: integer, title: text, price: integer, status: text });
const books = Array.from({ length: 25 }, (_, index) => ({ id: index + 1 }));
const listing = (schema: object, parameters: object[]) =>
  api({ "/books": { get: gives(schema, { parameters }) } });
const number = (url: URL, name: string) => Number(url.searchParams.get(name));

test("has_more is followed from the last row, page by page, and the total is a lower bound", async () => {
  const document = listing(object({ data: array(book), has_more: { type: "boolean" } }), [
    query("limit", integer),
    query("starting_after"),
  ]);
  const { provider, sent } = connect(document, (url) => {
    const start = number(url, "starting_after");
    const end = start + number(url, "limit");
    return { data: books.slice(start, end), has_more: end < books.length };
  });
  expect(await provider.list("books", { perPage: 10 })).toMatchObject({
    rows: books.slice(0, 10),
    isLowerBound: true,
  });
  expect((await provider.list("books", { page: 2, perPage: 10 })).rows).toEqual(
    books.slice(10, 20),
  );
  expect(sent.slice(0, 2)).toEqual([
    "GET /books?limit=10",
    "GET /books?limit=10&starting_after=10",
  ]);
  expect(await provider.list("books", {})).toEqual({ rows: books, total: 25 });
});

const slice = (start: number) => books.slice(start, start + 10);
const after = (start: number) => (start + 10 < books.length ? `t${start + 10}` : undefined);
const tokenIn = (url: URL, name: string) => Number(url.searchParams.get(name)?.slice(1) ?? 0);

test.each<[string, object, object[], (url: URL) => object]>([
  [
    "a page that starts at 0, though the document doesn't say so",
    { total_count: integer },
    [query("page", integer)],
    (url) => ({ items: slice(number(url, "page") * 10), total_count: 25 }),
  ],
  [
    "an offset that is a token",
    { offset: text },
    [query("offset")],
    (url) => ({ items: slice(tokenIn(url, "offset")), offset: after(tokenIn(url, "offset")) }),
  ],
  [
    "pageInfo",
    { pageInfo: object({ endCursor: text }) },
    [query("after")],
    (url) => {
      const endCursor = after(tokenIn(url, "after"));
      return {
        items: slice(tokenIn(url, "after")),
        pageInfo: { endCursor, hasNextPage: Boolean(endCursor) },
      };
    },
  ],
  [
    "a marker, beside a count of something else",
    { next_marker: text, unread_count: integer },
    [query("marker")],
    (url) => ({
      items: slice(tokenIn(url, "marker")),
      next_marker: after(tokenIn(url, "marker")),
      unread_count: 12,
    }),
  ],
  [
    "a cursor that only the Link header gives",
    {},
    [query("after")],
    (url) => {
      const next = after(tokenIn(url, "after"));
      const headers = next ? { Link: `</books?after=${next}>; rel="next"` } : undefined;
      return Response.json({ items: slice(tokenIn(url, "after")) }, { headers });
    },
  ],
  [
    "page[number], declared as a deep object",
    {},
    [query("page", object({ number: { ...integer, minimum: 1 } }), { style: "deepObject" })],
    (url) => ({ items: slice((number(url, "page[number]") - 1) * 10) }),
  ],
])("every row is read with %s", async (_, members, parameters, answer) => {
  const { provider } = connect(
    listing(object({ items: array(book), ...members }), parameters),
    answer,
  );
  expect((await provider.list("books", { page: 2, perPage: 10 })).rows).toEqual(slice(10));
  expect(await provider.list("books", {})).toEqual({ rows: books, total: 25 });
});

const byTitle = { sort: [{ columnKey: "title", ascending: false }] };
const statuses = (...values: string[]): Query => ({ filters: { status: { op: "anyOf", values } } });
const prices: Query = { filters: { price: { op: "range", min: 1, max: 9 } } };
const titled: Query = { filters: { title: { op: "contains", value: "a" } } };
const pageable = object({ page: { ...integer, minimum: 0 }, size: integer, sort: array(text) });

test.each<[object[], Query, string]>([
  [[query("pageable", pageable, { required: true })], byTitle, "?sort=title,desc&size=10&page=0"],
  [[query("sort", { enum: ["title", "-title"] })], byTitle, "?sort=-title"],
  [[query("sort", { enum: ["TITLE_ASC", "TITLE_DESC"] })], byTitle, "?sort=TITLE_DESC"],
  [[query("sort")], byTitle, ""],
  [[query("status", array(text), { style: "pipeDelimited" })], statuses("a", "b"), "?status=a|b"],
  [[query("status", array(text), { style: "pipeDelimited" })], statuses("a|b", "c"), ""],
  [
    [query("filter", object({ status: text }), { style: "deepObject" })],
    statuses("a"),
    "?filter[status]=a",
  ],
  [[query("status__in", array(text), { explode: false })], statuses("a", "b"), "?status__in=a,b"],
  [
    [query("price__gte", integer), query("price__lte", integer)],
    prices,
    "?price__gte=1&price__lte=9",
  ],
  [
    [query("price", object({ gte: integer, lte: integer }), { style: "deepObject" })],
    prices,
    "?price[gte]=1&price[lte]=9",
  ],
  [[query("price__gte", integer)], prices, ""],
  [[query("title__icontains")], titled, "?title__icontains=a"],
  [[query("title__contains")], titled, ""],
])("%j writes %j as %j", async (parameters, asked, search) => {
  const { provider, sent } = connect(listing(array(book), parameters), () => []);
  await provider.list("books", { ...asked, perPage: 10 });
  expect(sent[0]).toBe(`GET /books${search}`);
});
