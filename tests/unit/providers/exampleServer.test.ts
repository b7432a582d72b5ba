// @vitest-environment node
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { serve, type ServerType } from "@hono/node-server";
import { restProvider, type DataProvider } from "formtable/data";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createApi } from "../../../examples/postgres/server/api.js";
import { connectToServer, openEmbedded } from "../../../examples/postgres/server/database.js";
import { setUp } from "../../../examples/postgres/server/tables.js";
import { describeProvider } from "./conformance.js";

// An empty database on a PostgreSQL server can stand in for the embedded one.
const { TEST_DATABASE_URL } = process.env;
const database = TEST_DATABASE_URL ? connectToServer(TEST_DATABASE_URL) : openEmbedded();
let server: ServerType;
let url: string;
let provider: DataProvider;

beforeAll(async () => {
  await setUp(database, 0);
  server = serve({ fetch: createApi(database).fetch, hostname: "127.0.0.1", port: 0 });
  await once(server, "listening");
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  provider = restProvider(url, { params: "formtable" });
}, 120_000);

afterAll(async () => {
  server.close();
  await database.close();
});

describeProvider("restProvider on the example server", {
  open: async () => provider,
  detectsConflicts: true,
});

describe("the example server", () => {
  const product = { name: "Hoe", sku: "H-1", price: 3 };

  test("validates with the form's schema", async () => {
    await expect(provider.create("products", { sku: "H-1", price: -1 })).rejects.toMatchObject({
      status: 422,
      errors: expect.arrayContaining([
        expect.objectContaining({ name: "name" }),
        expect.objectContaining({ name: "price" }),
      ]),
    });
  });

  test("puts a broken constraint on its field", async () => {
    await provider.create("products", product);
    await expect(provider.create("products", product)).rejects.toMatchObject({
      errors: [{ name: "sku" }],
    });
    const orphan = { ...product, sku: "H-2", supplierId: 404 };
    await expect(provider.create("products", orphan)).rejects.toMatchObject({
      errors: [{ name: "supplierId" }],
    });
  });

  test("keeps a supplier that products refer to", async () => {
    const { id } = await provider.create("suppliers", { name: "Forge" });
    await provider.create("products", { ...product, sku: "H-3", supplierId: id });
    await expect(provider.remove("suppliers", id as number)).rejects.toMatchObject({
      detail: "Other records still refer to this one.",
    });
  });

  test("checks the version field when there is no If-Match", async () => {
    const stale = { ...(await provider.create("products", { ...product, sku: "H-4" })) };
    await provider.update("products", stale.id as number, stale, stale);
    await expect(
      provider.update("products", stale.id as number, stale, stale),
    ).rejects.toMatchObject({ status: 409 });
  });

  test.each([
    'sort=name";drop table products;--',
    "contains.nope=x",
    "min.price=abc",
    "search=%00",
  ])("answers the query %s with 400", async (query) =>
    expect((await fetch(`${url}/products?${query}`)).status).toBe(400),
  );

  test("takes nothing but a JSON object", async () => {
    const post = (body: string, type: string) =>
      fetch(`${url}/products`, { method: "POST", body, headers: { "Content-Type": type } });
    expect((await post(JSON.stringify(product), "text/plain")).status).toBe(415);
    expect((await post("{", "application/json")).status).toBe(400);
  });
});
