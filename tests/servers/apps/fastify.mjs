import { readFileSync } from "node:fs";
import swagger from "@fastify/swagger";
import Fastify from "fastify";

const db = JSON.parse(readFileSync(`${process.env.DATA_DIR}/db.json`, "utf8"));
let lastId = 1000;

const app = Fastify();
await app.register(swagger, { openapi: { info: { title: "Library", version: "1.0.0" } } });

const object = (properties, required = []) => ({ type: "object", properties, required });
const text = { type: "string" };
const integer = { type: "integer" };
const price = { type: "number", minimum: 0 };

function addRoutes(name, fields, required) {
  const rows = db[name];
  const record = object({ id: integer, ...fields }, ["id", ...required]);
  const params = object({ id: integer }, ["id"]);
  const body = object(fields, required);
  // A default would be filled into every PATCH.
  const optional = Object.entries(fields).map(([key, { default: _, ...field }]) => [key, field]);
  const changes = object(Object.fromEntries(optional));
  const querystring = object({
    page: { type: "integer", minimum: 1, default: 1 },
    limit: { type: "integer", minimum: 1, maximum: 50, default: 20 },
  });
  const page = object({ items: { type: "array", items: record }, total: integer });

  function indexOf(request) {
    const index = rows.findIndex(({ id }) => id === request.params.id);
    if (index === -1) throw Object.assign(new Error("Not found"), { statusCode: 404 });
    return index;
  }

  app.get(`/${name}`, { schema: { querystring, response: { 200: page } } }, async ({ query }) => ({
    items: rows.slice((query.page - 1) * query.limit, query.page * query.limit),
    total: rows.length,
  }));

  app.post(`/${name}`, { schema: { body, response: { 201: record } } }, async (request, reply) => {
    rows.push({ ...request.body, id: ++lastId });
    return reply.code(201).send(rows.at(-1));
  });

  const one = { params, response: { 200: record } };
  app.get(`/${name}/:id`, { schema: one }, async (request) => rows[indexOf(request)]);

  app.put(`/${name}/:id`, { schema: { ...one, body } }, async (request) => {
    const replacement = { ...request.body, id: request.params.id };
    rows[indexOf(request)] = replacement;
    return replacement;
  });

  app.patch(`/${name}/:id`, { schema: { ...one, body: changes } }, async (request) =>
    Object.assign(rows[indexOf(request)], request.body),
  );

  app.delete(`/${name}/:id`, { schema: { params } }, async (request, reply) => {
    rows.splice(indexOf(request), 1);
    return reply.code(204).send();
  });
}

addRoutes("authors", { name: text }, ["name"]);
addRoutes(
  "books",
  {
    title: { type: "string", maxLength: 100 },
    author: integer,
    tags: { type: "array", items: integer },
    price,
    pages: integer,
    note: text,
    in_print: { type: "boolean", default: true },
    added_at: { type: "string", format: "date-time" },
  },
  ["title", "author", "price"],
);
addRoutes(
  "products",
  {
    name: text,
    sku: text,
    category: { type: "string", enum: ["tools", "garden", "kitchen", "lighting"] },
    supplierId: integer,
    price,
    inStock: { type: "boolean" },
    note: text,
  },
  ["name", "sku", "price"],
);
app.get("/openapi.json", { schema: { hide: true } }, async () => app.swagger());

console.log(await app.listen({ host: "127.0.0.1", port: 0 }));
