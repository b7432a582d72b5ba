// @vitest-environment node
import { readdirSync } from "node:fs";
import { openApiProvider, resourcesFromOpenApi } from "formtable/data";
import { compile } from "formtable/schema";
import { describe, expect, test } from "vitest";
import { mockServer, type Answer, type Seen } from "../unit/providers/mockServer.js";
import { corpusPath, readCorpusJson } from "./corpus.js";

const read = (name: string) => readCorpusJson("openapi", `${name}.json`);
const all = "list show create edit delete";

const expected: Record<string, string[]> = {
  "drf-spectacular-albums": [`albums by id: ${all}`],
  "fastapi-flashnotes": [
    `collections by id: ${all}`,
    "practice-sessions by id: list show create",
    `cards under collections by id: ${all}`,
    "practice-sessions-cards under practice-sessions by _position: list",
  ],
  "fastapi-vinta-template": [
    "users by id: show edit delete",
    "items by id: list show create delete",
  ],
  "nestjs-cats": ["cats by _position: list create"],
  "petstore-2.0": [
    `pet by id: ${all}`,
    "user by username: show create edit delete",
    "order by id: show create delete",
  ],
  "petstore-3.0": [
    `pet by id: ${all}`,
    "user by username: show create edit delete",
    "order by id: show create delete",
  ],
  "postgrest-crm": [
    ...["companies", "contacts", "deals", "tags", "tasks", "dealNotes", "contactNotes"].map(
      (name) => `${name} by id: ${all}`,
    ),
    "sales by id: list show",
  ],
  realworld: [
    "profiles by username: show",
    `articles by slug: ${all}`,
    "comments under articles by id: list show create delete",
  ],
};

function resourceOf(document: string, name: string) {
  return resourcesFromOpenApi(read(document)).resources.find((resource) => resource.name === name)!;
}

const keysOf = (schema: unknown) => Object.keys((schema as { properties: object }).properties);

/** A provider on a mock that fails the test for any request that the document doesn't declare. */
async function connect(name: string, answer: (request: Seen) => Answer) {
  const document = read(name);
  const undeclared: string[] = [];
  const mock = await mockServer((request) => {
    const isDeclared = Object.entries<object>(document.paths).some(
      ([path, item]) =>
        new RegExp(`^/base${path.replaceAll(/\{.*?\}/g, "[^/]+")}$`).test(request.url.pathname) &&
        request.method.toLowerCase() in item,
    );
    if (!isDeclared) undeclared.push(request.line);
    return answer(request);
  });
  const provider = openApiProvider(document, { baseUrl: `${mock.url}/base` });
  function sent() {
    expect(undeclared).toEqual([]);
    return mock.seen.map(({ line, raw }) => `${line.replace("/base", "")} ${raw}`.trim());
  }
  return { provider, sent, seen: mock.seen };
}

test("each document is covered", () => {
  const files = readdirSync(corpusPath("openapi")).filter((file) => file.endsWith(".json"));
  expect(files.toSorted()).toEqual(
    Object.keys(expected)
      .map((name) => `${name}.json`)
      .toSorted(),
  );
});

describe.each(Object.keys(expected))("%s", (name) => {
  test("gives the expected resources, and leaves the document as it was", () => {
    const document = read(name);
    const described = resourcesFromOpenApi(document).resources.map(
      ({ name, parent, identifier, actions }) =>
        `${name}${parent ? ` under ${parent}` : ""} by ${identifier}: ${actions.join(" ")}`,
    );
    expect(described).toEqual(expected[name]);
    expect(document).toEqual(read(name));
  });

  test("each schema compiles without the document", () => {
    for (const { schema, createSchema, updateSchema } of resourcesFromOpenApi(read(name))
      .resources) {
      for (const each of [schema, createSchema ?? schema, updateSchema ?? schema]) {
        expect(JSON.stringify(each)).not.toMatch(/#\/(components|definitions)/);
        expect(compile(each).root.kind).toBe("object");
      }
    }
  });
});

test("what is left out is listed with its reason", () => {
  const reasonOf = (name: string, line: string) =>
    resourcesFromOpenApi(read(name)).unmapped.find(
      ({ method, path }) => `${method} ${path}` === line,
    )?.reason;
  expect(reasonOf("realworld", "POST /users/login")).toContain("isn't the list");
  expect(reasonOf("realworld", "GET /tags")).toContain("list of records");
  expect(reasonOf("realworld", "GET /articles")).toBeUndefined();
  expect(reasonOf("nestjs-cats", "GET /api/cats/{id}")).toContain('no field that holds "id"');
  expect(reasonOf("drf-spectacular-albums", "PUT /albums/{id}/")).toContain("PATCH");
});

test("Django REST Framework: read-only fields stay out of requests, and an unpaged list is paged here", async () => {
  expect(keysOf(resourceOf("drf-spectacular-albums", "albums").createSchema)).toEqual([
    "title",
    "genre",
    "year",
    "released",
  ]);
  const albums = [1990, 2010, 2000].map((year) => ({
    id: `a${year}`,
    year,
    title: "T",
    songs: [],
  }));
  const { provider, sent } = await connect("drf-spectacular-albums", ({ method }) => ({
    body: method === "GET" ? albums : albums[0],
  }));
  const sort = [{ columnKey: "year", ascending: false }];
  expect(await provider.list("albums", { sort, page: 2, perPage: 2 })).toEqual({
    rows: [albums[0]],
    total: 3,
  });
  await provider.create("albums", albums[0]!);
  await provider.update("albums", "a1990", { ...albums[0], title: "U" }, albums[0]!);
  await provider.remove("albums", "a1990");
  expect(sent()).toEqual([
    "GET /albums/",
    'POST /albums/ {"year":1990,"title":"T"}',
    'PATCH /albums/a1990/ {"title":"U"}',
    "DELETE /albums/a1990/",
  ]);
});

test("FastAPI: skip and limit, three schemas, and cards under their collection", async () => {
  const collections = resourceOf("fastapi-flashnotes", "collections");
  expect(
    [collections.schema, collections.createSchema, collections.updateSchema].map(keysOf),
  ).toEqual([["name", "id", "user_id", "cards"], ["name", "prompt"], ["name"]]);
  expect(resourceOf("fastapi-flashnotes", "practice-sessions").createSchema).toMatchObject({
    properties: { collection_id: { "x-ui": { widget: "reference", resource: "collections" } } },
  });
  const card = { id: "k", front: "a", back: "b", collection_id: "c" };
  const { provider, sent } = await connect("fastapi-flashnotes", ({ method }) => ({
    body: method === "GET" ? { data: [card], count: 21 } : card,
  }));
  const under = { parentId: "c" };
  expect(await provider.list("cards", { page: 3, perPage: 10 }, under)).toEqual({
    rows: [card],
    total: 21,
  });
  await provider.update("cards", "k", { ...card, back: "z" }, card, under);
  await expect(provider.list("cards", {})).rejects.toThrow("parentId");
  await expect(provider.remove("practice-sessions", "p")).rejects.toThrow("no operation to delete");
  expect(sent()).toEqual([
    "GET /api/v1/collections/c/cards/?limit=10&skip=20",
    'PUT /api/v1/collections/c/cards/k {"front":"a","back":"z"}',
  ]);
});

test("fastapi-pagination: the largest page is respected, and a record with no GET is found in the list", async () => {
  const items = Array.from({ length: 130 }, (_, index) => ({
    id: `i${index}`,
    name: `Item ${index}`,
  }));
  const { provider, sent } = await connect("fastapi-vinta-template", ({ url }) => {
    const [page, size] = ["page", "size"].map((name) => Number(url.searchParams.get(name))) as [
      number,
      number,
    ];
    return { body: { items: items.slice((page - 1) * size, page * size), total: 130, page, size } };
  });
  expect(await provider.get("items", "i129")).toEqual(items[129]);
  expect(sent()).toEqual(["GET /items/?size=100&page=1", "GET /items/?size=100&page=2"]);
  expect(await provider.list("items", { search: "item 129", perPage: 10 })).toEqual({
    rows: [items[129]],
    total: 1,
  });
});

test("NestJS: records with no id are listed by position", async () => {
  const { provider, sent } = await connect("nestjs-cats", ({ method }) => ({
    body: method === "GET" ? [{ name: "Tom" }] : { name: "Kit" },
  }));
  expect((await provider.list("cats", {})).rows).toEqual([{ name: "Tom", _position: 1 }]);
  await provider.create("cats", { name: "Kit" });
  expect(sent()).toEqual(["GET /api/cats/bulk", 'POST /api/cats {"name":"Kit"}']);
});

test.each([
  ["petstore-2.0", ["status=available&status=pending&status=sold"]],
  ["petstore-3.0", ["status=available", "status=pending", "status=sold"]],
])("%s: pets of every status are listed, and updated on the collection", async (name, searches) => {
  const pets = ["available", "pending", "sold"].map((status, id) => ({ id, status }));
  const { provider, sent } = await connect(name, ({ method, url }) =>
    method === "GET"
      ? { body: pets.filter(({ status }) => url.searchParams.getAll("status").includes(status)) }
      : {},
  );
  expect(await provider.list("pet", { perPage: 10 })).toEqual({ rows: pets, total: 3 });
  await provider.update("pet", 2, { id: 2, status: "pending" }, pets[2]!);
  await provider.remove("user", "a b");
  await provider.create("order", { petId: 2 });
  expect(sent().toSorted()).toEqual([
    "DELETE /user/a b",
    ...searches.map((search) => `GET /pet/findByStatus?${search}`),
    'POST /store/order {"petId":2}',
    'PUT /pet {"id":2,"status":"pending"}',
  ]);
  expect(resourceOf(name, "order").schema).toMatchObject({
    properties: { petId: { "x-ui": { resource: "pet" } } },
  });
});

test("PostgREST: rows are picked by filters, and foreign keys are references", async () => {
  const contacts = resourceOf("postgrest-crm", "contacts");
  expect(contacts.schema).toMatchObject({
    properties: { company_id: { "x-ui": { resource: "companies" } } },
  });
  expect(keysOf(contacts.createSchema)).not.toContain("id");
  expect(
    await compile(contacts.schema).validate({
      id: 1,
      first_name: "A",
      last_name: "B",
      company_id: 1,
      has_newsletter: true,
      tags: [],
      email: null,
    }),
  ).toEqual([]);

  const tag = { id: 7, name: "vip", color: "red" };
  const { provider, sent, seen } = await connect("postgrest-crm", ({ line }) => ({
    body: line.includes("eq.8") ? [] : [tag],
    headers: { "Content-Range": "10-10/11" },
  }));
  const query = {
    page: 2,
    perPage: 10,
    search: 'a,"b',
    sort: [{ columnKey: "name", ascending: false }],
    filters: { id: { op: "range", min: 2 } },
  } as const;
  expect(await provider.list("tags", query)).toEqual({ rows: [tag], total: 11 });
  expect(await provider.create("tags", { name: "vip" })).toEqual(tag);
  await provider.update("tags", 7, { id: 7, name: "vip" }, tag);
  await provider.getMany!("tags", [7, 9]);
  await expect(provider.remove("tags", 8)).rejects.toMatchObject({ kind: "notFound" });
  expect(sent()).toEqual([
    String.raw`GET /tags?id=gte.2&or=(name.imatch."a,\"b",color.imatch."a,\"b")&order=name.desc.nullslast,id&offset=10&limit=10`,
    'POST /tags {"name":"vip"}',
    'PATCH /tags?id=eq.7 {"color":null}',
    'GET /tags?id=in.("7","9")',
    "DELETE /tags?id=eq.8",
    "GET /tags?id=eq.8",
  ]);
  expect(seen.slice(0, 2).map(({ headers }) => headers.prefer)).toEqual([
    "count=exact",
    "return=representation",
  ]);
});

test("RealWorld: bodies are wrapped and unwrapped", async () => {
  const article = { slug: "hi", title: "Hi", body: "B", favorited: false };
  const { provider, sent } = await connect("realworld", ({ method, url }) => {
    if (method === "POST") return { status: 422, body: { errors: { body: ["can't be blank"] } } };
    return { body: url.search ? { articles: [article], articlesCount: 1 } : { article } };
  });
  expect(await provider.list("articles", { perPage: 5 })).toEqual({ rows: [article], total: 1 });
  expect(await provider.get("articles", "hi")).toEqual(article);
  await provider.update("articles", "hi", { ...article, title: "Ho" }, article);
  await expect(provider.create("comments", { body: "" }, { parentId: "hi" })).rejects.toMatchObject(
    { errors: [{ name: "body" }] },
  );
  expect(sent()).toEqual([
    "GET /articles?limit=5&offset=0",
    "GET /articles/hi",
    'PUT /articles/hi {"article":{"title":"Ho","body":"B"}}',
    'POST /articles/hi/comments {"comment":{"body":""}}',
  ]);
});
