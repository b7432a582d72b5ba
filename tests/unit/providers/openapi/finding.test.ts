// @vitest-environment node
import { expect, test } from "vitest";
import {
  api,
  array,
  connect,
  gives,
  integer,
  mapped,
  object,
  query,
  takes,
  text,
} from "./documents.js";

const thing = object({ id: integer, name: text });
const list = { get: gives(array(thing)) };
const item = { get: gives(thing), delete: {} };

test("parents are followed to any depth", async () => {
  const document = api({
    "/orgs": list,
    "/orgs/{orgId}/teams": list,
    "/orgs/{orgId}/teams/{teamId}/members": list,
    "/orgs/{orgId}/teams/{teamId}/members/{id}": item,
  });
  expect(mapped(document).lines).toEqual([
    "orgs by id: list show",
    "teams under orgs by id: list show",
    "members under teams by id: list show delete",
  ]);
  const { provider, sent } = connect(document);
  await provider.remove("members", 3, { ancestorIds: ["a/b"], parentId: 2 });
  await expect(provider.remove("members", 3, { parentId: 2 })).rejects.toThrow("ancestorIds");
  expect(sent).toEqual(["DELETE /orgs/a/b/teams/2/members/3"]);
});

test("path and query values come from an option, and are named until they do", async () => {
  const parameters = [query("api-version", text, { required: true })];
  const document = api({
    "/repos/{owner}/{repo}/labels": { ...list, parameters },
    "/repos/{owner}/{repo}/labels/{id}": { ...item, parameters },
  });
  const path = { owner: "acme", repo: "site" };
  expect(mapped(document).unmapped[0]?.needs).toEqual({ path: ["owner", "repo"] });
  expect(mapped(document, { parameters: { path } }).unmapped[0]?.needs).toEqual({
    query: ["api-version"],
  });
  const options = { parameters: { path, query: { "api-version": 2 } } };
  expect(mapped(document, options).lines).toEqual(["labels by id: list show delete"]);
  const { provider, sent } = connect(
    document,
    (_, method) => (method === "GET" ? [] : {}),
    options,
  );
  await provider.list("labels", {});
  await provider.remove("labels", 7);
  await expect(provider.remove("labels", 7, { parentId: 1 })).rejects.toThrow('same "parameters"');
  expect(sent).toEqual([
    "GET /repos/acme/site/labels?api-version=2",
    "DELETE /repos/acme/site/labels/7?api-version=2",
  ]);
  expect(() => mapped(document, { parameters: path as never })).toThrow("parameters.owner");
});

test("a required header is sent where its value is known, and named where it isn't", async () => {
  const header = (name: string, schema: object) => ({ name, in: "header", required: true, schema });
  const parameters = [header("X-Tenant", text), header("X-Version", { enum: ["2"] })];
  const document = api({ "/things": { ...list, parameters } });
  expect(mapped(document).unmapped).toMatchObject([{ needs: { header: ["X-Tenant"] } }]);
  const options = { parameters: { header: { "x-tenant": "a" } } };
  expect(mapped(document, options).unmapped).toEqual([]);
  for (const [headers, version] of [
    [{}, "2"],
    [{ "X-Version": "3" }, "3"],
  ] as const) {
    const { provider, requests } = connect(document, () => [], { ...options, headers });
    await provider.list("things", {});
    expect(Object.fromEntries(requests[0]!.headers)).toMatchObject({
      "x-tenant": "a",
      "x-version": version,
    });
  }
});

const rows = [{ id: 1, name: "a" }];

test.each([
  [
    "under any key",
    object({ kinds: array(thing), errors: array(object({ code: text })) }),
    { kinds: rows },
  ],
  [
    "two keys down",
    object({ _embedded: object({ all: array(thing) }) }),
    { _embedded: { all: rows } },
  ],
  ["in one of several shapes", { oneOf: [object({ found: array(thing) }), array(thing)] }, rows],
  ["with each row wrapped", array(object({ thing })), [{ thing: rows[0] }]],
  ["with undescribed rows", object({ data: array({}) }), { data: rows }],
  ["described as one of its rows", thing, { whatever: rows }],
])("a list is found %s", async (_, schema, body) => {
  const document = api({ "/things": { get: gives(schema) }, "/things/{id}": item });
  const { provider } = connect(document, () => body);
  expect(await provider.list("things", {})).toEqual({ rows, total: 1 });
});

test("a list that the server leaves out is empty, but an error's body is no list", async () => {
  const document = api({ "/things": { get: gives(object({ things: array(thing), etag: text })) } });
  expect((await connect(document, () => ({ etag: "x" })).provider.list("things", {})).total).toBe(
    0,
  );
  await expect(
    connect(document, () => ({ problem: "x" })).provider.list("things", {}),
  ).rejects.toThrow("a list of records");
});

test("one record that holds a list is no collection", () => {
  const cart = object({ owner: text, currency: text, lines: array(thing) });
  expect(mapped(api({ "/cart": { get: gives(cart) } })).lines).toEqual([]);
});

test("with no response schema, the record is taken from an example, or else from the request", async () => {
  const example = { responses: { 200: { content: { "application/json": { example: rows } } } } };
  const body = takes(object({ name: text, tags: array(text) }));
  const document = api({
    "/shown": { get: example },
    "/things": { get: {}, post: body },
    "/things/{thing_id}": { get: {}, put: body },
  });
  expect(mapped(document).lines).toEqual([
    "shown by id: list show",
    "things by id: list show create edit",
  ]);
  const { provider, sent } = connect(document);
  await expect(provider.update("things", 1, { id: 1, name: "b" }, rows[0]!)).rejects.toMatchObject({
    errors: [{ name: "tags" }],
  });
  expect(sent).toEqual([]);
});

test("a collection that is found by its shape takes no name from one that is stated plainly", () => {
  const document = api({
    "/notes": { get: gives(object({ found: array(thing) })) },
    "/admin/notes": list,
    "/tags.json": list,
    "/tags/{id}.json": item,
  });
  expect(mapped(document).lines).toEqual([
    "tags.json by id: list show delete",
    "notes by id: list show",
    "notes-3 by id: list show",
  ]);
});

test("a guessed identifier is checked before anything is deleted by it", async () => {
  const call = object({ sid: text, name: text });
  const document = api({
    "/calls": { get: gives(array(call)) },
    "/calls/{id}": { get: gives(call), delete: {} },
  });
  expect(mapped(document).lines).toEqual(["calls by sid: list show delete"]);
  const { provider, sent } = connect(document, ({ pathname }) =>
    pathname.endsWith("c") ? new Response(null, { status: 404 }) : { sid: "a" },
  );
  await provider.remove("calls", "a");
  await expect(provider.remove("calls", "b")).rejects.toMatchObject({ kind: "other" });
  await expect(provider.remove("calls", "c")).rejects.toMatchObject({ kind: "other" });
  expect(sent).toEqual(["GET /calls/a", "DELETE /calls/a", "GET /calls/b", "GET /calls/c"]);
});

test("a path that takes another field, or another record's id, is not given the identifier", () => {
  const user = object({ id: integer, username: text });
  const { lines } = mapped(
    api({
      "/users/{username}": { get: gives(user) },
      "/users/{id}": { delete: {} },
      "/members": { get: gives(array(object({ id: integer, user }))) },
      "/members/{user_id}": { delete: {} },
    }),
  );
  expect(lines).toEqual(["users by username: show", "members by id: list show"]);
});

test("a foreign key that is named as its target is a reference, and a count or a position is not", () => {
  const book = object({
    id: integer,
    author: integer,
    tags: array(integer),
    reviews: integer,
    order: integer,
  });
  const others = Object.fromEntries(
    ["/authors", "/tags", "/reviews", "/orders"].map((path) => [path, list]),
  );
  const [books] = mapped(api({ "/books": { get: gives(array(book)) }, ...others })).resources;
  const targets = Object.entries(
    books!.schema.properties as Record<string, { "x-ui"?: { resource: string } }>,
  ).map(([key, property]) => [key, property["x-ui"]?.resource]);
  expect(Object.fromEntries(targets)).toEqual({ author: "authors", tags: "tags" });
});
