// @vitest-environment node
import { expect, test } from "vitest";
import { array, connect, integer, mapped, object, text } from "./documents.js";

const key = { ...integer, description: "Note:\nThis is a Primary Key.<pk/>" };
const foreign = (table: string, column: string) => `<fk table='${table}' column='${column}'/>`;

function table(columns: object, required: string[] = ["id"]) {
  const parameters = [
    ...["select", "order"].map((name) => ({ name, in: "query", type: "string" })),
    ...["Range-Unit", "Prefer"].map((name) => ({ name, in: "header", type: "string" })),
  ];
  const get = { parameters, responses: { 200: { schema: array(object(columns, required)) } } };
  return { get, post: {}, patch: {}, delete: {} };
}

const document = {
  swagger: "2.0",
  paths: {
    "/users": table({ id: key, code: integer, order: integer, limit: text }),
    "/profiles": table({
      id: { ...key, description: key.description + foreign("users", "id") },
      user_id: { ...integer, description: `Note:\n${foreign("users", "code")}` },
    }),
  },
};

test("a column named as one of PostgREST's parameters is filtered inside `and`", async () => {
  const { provider, sent } = connect(document, () => []);
  const filters = {
    order: { op: "range", min: 2 },
    limit: { op: "anyOf", values: ["a"] },
  } as const;
  await provider.list("users", { filters, perPage: 5 });
  expect(sent[0]).toBe(
    'GET /users?and=("order".gte."2")&and=("limit".in.("a"))&order=id&offset=0&limit=5',
  );
});

test("a primary key that is foreign too is asked for, and a key to another column is no reference", () => {
  const { properties } = mapped(document).resources[1]!.createSchema!;
  expect(properties).toMatchObject({ id: { "x-ui": { resource: "users" } } });
  expect(properties).toHaveProperty("user_id");
  expect(properties).not.toHaveProperty("user_id.x-ui");
});

test("a write that row security answers with no rows is a failure", async () => {
  const { provider } = connect(document, (url, method) =>
    method === "GET" && url.search.includes("eq.1") ? [{ id: 1 }] : [],
  );
  await expect(provider.remove("users", 1)).rejects.toMatchObject({ check: "notDeleted" });
  await expect(provider.update("users", 1, { id: 1, code: 2 }, { id: 1 })).rejects.toMatchObject({
    kind: "forbidden",
  });
  await expect(provider.remove("users", 2)).rejects.toMatchObject({ kind: "notFound" });
});
