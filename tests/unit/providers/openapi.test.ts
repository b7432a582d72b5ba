// @vitest-environment node
import { openApiProvider, resourcesFromOpenApi } from "formtable/data";
import { compile } from "formtable/schema";
import { expect, test } from "vitest";
import { mockServer } from "./mockServer.js";

const json = (schema: object) => ({ content: { "application/json": { schema } } });
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

function documentWith(parameters: string[]) {
  const page = {
    properties: {
      count: { type: "integer" },
      next: { type: "string" },
      results: { type: "array", items: ref("Part") },
    },
  };
  const own = {
    required: ["name"],
    properties: {
      name: { type: "string" },
      inside: ref("Part"),
      pin: { type: "string", writeOnly: true },
    },
  };
  return {
    openapi: "3.0.3",
    servers: [{ url: "https://parts.invalid" }],
    paths: {
      "/parts/": {
        get: {
          parameters: parameters.map((name) => ({ name, in: "query", schema: { type: "string" } })),
          responses: { 200: json(page) },
        },
        post: { requestBody: json(ref("Part")), responses: { 201: json(ref("Part")) } },
      },
    },
    components: {
      schemas: {
        Stored: { required: ["id"], properties: { id: { type: "integer", readOnly: true } } },
        Part: { allOf: [ref("Stored"), own] },
        Loop: ref("Loop"),
      },
    },
  };
}

const parts = Array.from({ length: 7 }, (_, index) => ({ id: index + 1 }));

test("inherited and recursive schemas stand alone, each with the fields of its direction", async () => {
  const [resource] = resourcesFromOpenApi(documentWith([])).resources;
  expect(Object.keys(resource!.schema.properties as object)).toEqual(["id", "name", "inside"]);
  expect(Object.keys(resource!.createSchema!.properties as object)).toEqual([
    "name",
    "inside",
    "pin",
  ]);
  const errors = await compile(resource!.createSchema!).validate({ name: "a", inside: {} });
  expect(errors.map(({ name }) => name)).toEqual(["inside.name"]);
});

test("a server with a fixed page size still fills the page that was asked for", async () => {
  const { url, lines } = await mockServer(({ url }) => {
    const page = Number(url.searchParams.get("page"));
    return { body: { count: 7, results: parts.slice(page * 3 - 3, page * 3) } };
  });
  const provider = openApiProvider(documentWith(["page", "ordering", "search"]), { baseUrl: url });
  const query = { page: 2, perPage: 4, search: "x", sort: [{ columnKey: "id", ascending: false }] };
  expect(await provider.list("parts", query)).toEqual({ rows: parts.slice(4), total: 7 });
  expect(lines().at(-1)).toBe("GET /parts/?ordering=-id&search=x&page=3");
});

test("a cursor is taken from the next link, whose host is never called", async () => {
  const mock = await mockServer(({ url }) => ({
    body: url.searchParams.has("cursor")
      ? { results: parts.slice(4), next: null }
      : { results: parts.slice(0, 4), next: "https://parts.invalid/parts/?cursor=cD00" },
  }));
  const called: string[] = [];
  const provider = openApiProvider(documentWith(["cursor"]), {
    baseUrl: mock.url,
    fetch(url, init) {
      called.push(url);
      return fetch(mock.url + new URL(url).pathname + new URL(url).search, init);
    },
  });
  expect(await provider.list("parts", {})).toEqual({ rows: parts, total: 7 });
  expect(called).toEqual([`${mock.url}/parts/`, `${mock.url}/parts/?cursor=cD00`]);
});

test("bad input is named", async () => {
  expect(() => resourcesFromOpenApi("openapi: 3.0.0")).toThrow("parse its JSON or YAML first");
  expect(() => resourcesFromOpenApi({ paths: {} })).toThrow("no OpenAPI document");
  expect(() => resourcesFromOpenApi({ swagger: "1.2" })).toThrow("Version 1.2");
  expect(() => openApiProvider(documentWith([]), {} as never)).toThrow("needs a baseUrl");
  await expect(openApiProvider(documentWith([]), { baseUrl: "/" }).get("part", 1)).rejects.toThrow(
    "It has: parts.",
  );
  expect(
    resourcesFromOpenApi({
      openapi: "3.1.0",
      paths: { "/a": null, "/b": { get: { parameters: [null] } } },
    }),
  ).toMatchObject({
    resources: [],
    unmapped: [{ path: "/b" }],
  });
});
