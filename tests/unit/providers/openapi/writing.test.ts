// @vitest-environment node
import { expect, test } from "vitest";
import {
  api,
  array,
  connect,
  gives,
  integer,
  json,
  mapped,
  object,
  takes,
  text,
} from "./documents.js";

const team = object({ id: integer, name: text });
const named = object({ name: text });
const stored = { id: 1, name: "a" };
const renamed = { id: 1, name: "b" };

const teams = (onList: object, onItem: object, record: object = team) =>
  api({
    "/teams": { get: gives(array(record)), ...onList },
    "/teams/{id}": { get: gives(record), ...onItem },
  });

test.each([
  ["by their summaries", { summary: "Create a team" }, { summary: "Updates a team" }],
  ["by their ids", { operationId: "addTeam" }, { operationId: "teams_update" }],
  ["by a 201 alone", { responses: { 201: {} } }, {}],
])("a PUT that creates and a POST that updates are told apart %s", async (_, put, post) => {
  const { provider, sent } = connect(
    teams({ put: takes(team, put) }, { post: takes(named, post) }),
  );
  await provider.create("teams", { name: "a" });
  await provider.update("teams", 1, renamed, stored);
  expect(sent).toEqual(['PUT /teams {"name":"a"}', 'POST /teams/1 {"name":"b"}']);
});

test.each([
  ["a PUT on the list, with no words", { put: takes(team) }, {}],
  ["a POST on a record, with no words", {}, { post: takes(named) }],
  ["a POST that searches", { post: takes(named, { summary: "Search teams" }) }, {}],
  ["a POST that answers with a list", { post: takes(named, gives(array(team))) }, {}],
  ["a POST that copies", {}, { post: takes(named, { operationId: "cloneTeam" }) }],
  ["a PUT that archives", {}, { put: takes(named, { summary: "Archive a team" }) }],
  ["a PUT of other fields", {}, { put: takes(object({ role: text })) }],
  [
    "a PUT of a list that no read gives",
    {},
    { put: takes(object({ name: text, tag_ids: array(integer) })) },
  ],
  [
    "a PUT of a default that no read gives",
    {},
    { put: takes(object({ name: text, plan: { default: "free" } })) },
  ],
  ["a DELETE that cancels", {}, { delete: { summary: "Cancel a team's plan" } }],
])("%s is left unmapped", (_, onList, onItem) => {
  const { lines, unmapped } = mapped(teams(onList, onItem));
  expect(lines).toEqual(["teams by id: list show"]);
  expect(unmapped).toHaveLength(1);
});

const tagged = object({ id: integer, name: text, tags: array(team), owner: team }, ["tags"]);
const read = { ...stored, tags: [{ id: 4 }, { id: 5 }], owner: { id: 9 } };

test("related records that are read whole are written by their ids", async () => {
  const put = takes(object({ name: text, tag_ids: array(integer), owner: integer }));
  const document = teams({}, { put }, tagged);
  expect(Object.keys(mapped(document).resources[0]!.updateSchema!.properties as object)).toEqual([
    "name",
    "tag_ids",
    "owner_id",
  ]);
  const { provider, sent, requests } = connect(document, () =>
    Response.json(read, { headers: { ETag: '"v"' } }),
  );
  const previous = await provider.get("teams", 1);
  expect(previous).toMatchObject({ tag_ids: [4, 5], owner_id: 9 });
  await provider.update("teams", 1, { ...previous, name: "b" }, previous);
  await provider.update("teams", 1, { ...previous, tag_ids: [6], owner_id: 2 }, previous);
  await provider.update("teams", 1, { ...read, tags: [{ id: 7 }] }, read);
  expect(sent.slice(1)).toEqual([
    'PUT /teams/1 {"name":"b","tag_ids":[4,5],"owner":9}',
    'PUT /teams/1 {"name":"a","tag_ids":[6],"owner":2}',
    'PUT /teams/1 {"name":"a","tag_ids":[7],"owner":9}',
  ]);
  expect(requests[1]!.headers.get("If-Match")).toBe('"v"');
  await expect(provider.update("teams", 1, renamed, stored)).rejects.toMatchObject({
    errors: [{ name: "tag_ids" }],
  });
});

const fields = {
  note: text,
  rank: { anyOf: [integer, { type: "null" }] },
  tags: array(text),
  size: integer,
};
const full = { id: 1, note: "n", rank: 2, tags: ["t"], size: 3 };

test("a cleared field is sent as the empty value that its schema allows, or refused if there is none", async () => {
  const document = teams({}, { patch: takes(object(fields)) }, object({ id: integer, ...fields }));
  const { provider, sent } = connect(document);
  await provider.update("teams", 1, { id: 1, size: 3 }, full);
  for (const size of [undefined, null]) {
    await expect(provider.update("teams", 1, { ...full, size }, full)).rejects.toMatchObject({
      kind: "invalid",
      errors: [{ name: "size" }],
    });
  }
  expect(sent).toEqual(['PATCH /teams/1 {"note":"","rank":null,"tags":[]}']);
});

test("a PUT states what it clears, and doesn't send back a null that its schema forbids", async () => {
  const document = teams({}, { put: takes(object(fields)) }, object({ id: integer, ...fields }));
  const { provider, sent } = connect(document);
  await provider.update("teams", 1, { id: 1, size: null }, { ...full, size: null });
  expect(JSON.parse(sent[0]!.replace("PUT /teams/1", ""))).toEqual({
    note: "",
    rank: null,
    tags: [],
  });
});

test("what a PATCH can't clear is left out of the PUT beside it", async () => {
  const record = object({ id: integer, ...fields });
  const put = takes(object(fields), gives(record));
  const { provider, sent } = connect(teams({}, { patch: takes(object(fields)), put }, record));
  await provider.update("teams", 1, { ...full, size: undefined }, full);
  expect(sent).toEqual(['PUT /teams/1 {"note":"n","rank":2,"tags":["t"]}']);
});

test("a body under `data` is wrapped, and its errors are unwrapped", async () => {
  const post = takes(object({ data: named, dry_run: { type: "boolean" } }));
  const { provider, sent } = connect(teams({ post }, {}), () =>
    Response.json({ detail: [{ loc: ["body", "data", "name"], msg: "Taken" }] }, { status: 422 }),
  );
  await expect(provider.create("teams", { name: "a" })).rejects.toMatchObject({
    errors: [{ name: "name", message: "Taken" }],
  });
  expect(sent).toEqual(['POST /teams {"data":{"name":"a"}}']);
});

test("a form is sent in its declared styles, and posted to a record it holds only the changes", async () => {
  const schema = object({ Name: text, meta: object({ a: text }), tags: array(text) });
  const encoding = { meta: { style: "deepObject" } };
  const requestBody = { content: { "application/x-www-form-urlencoded": { schema, encoding } } };
  const { provider, sent, requests } = connect(
    teams({ post: { requestBody } }, { post: { requestBody, operationId: "UpdateTeam" } }),
  );
  await provider.create("teams", { Name: "a", meta: { a: "1" }, tags: ["x", "y"] });
  await provider.update("teams", 1, { ...renamed, tags: ["x"] }, { ...stored, tags: ["x"] });
  expect(sent).toEqual(["POST /teams Name=a&meta[a]=1&tags=x&tags=y", "POST /teams/1 Name=b"]);
  expect(requests[0]!.headers.get("Content-Type")).toContain("x-www-form-urlencoded");
});

test("a file goes as multipart, and a stored file's address is not sent back", async () => {
  const schema = object({ name: text, logo: { ...text, format: "binary" } });
  const requestBody = { content: { ...json(schema).content, "multipart/form-data": { schema } } };
  const { provider, sent, requests } = connect(
    teams({ post: { requestBody } }, { put: { requestBody } }),
  );
  await provider.create("teams", { name: "a", logo: new File(["png"], "a.png") });
  const form = await requests[0]!.formData();
  expect([form.get("name"), await (form.get("logo") as File).text()]).toEqual(["a", "png"]);
  await provider.update("teams", 1, { ...renamed, logo: "/a.png" }, { ...stored, logo: "/a.png" });
  expect(sent[1]).toBe('PUT /teams/1 {"name":"b"}');
});

test("Swagger 2's form parameters are a body", async () => {
  const parameters = [
    { name: "name", in: "formData", type: "string", required: true },
    { name: "tags", in: "formData", type: "array", items: text, collectionFormat: "pipes" },
  ];
  const paths = {
    "/teams": { get: { responses: { 200: { schema: array(team) } } }, post: { parameters } },
  };
  const { provider, sent } = connect({ swagger: "2.0", paths });
  await provider.create("teams", { name: "a", tags: ["x", "y"] });
  expect(sent).toEqual(["POST /teams name=a&tags=x|y"]);
});
