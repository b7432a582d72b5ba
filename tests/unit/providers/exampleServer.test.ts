// @vitest-environment node
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { serve, type ServerType } from "@hono/node-server";
import {
  ConflictError,
  memoryProvider,
  type AggregateGroup,
  type AggregateQuery,
  type DataRecord,
} from "formtable/data";
import { compile } from "formtable/schema";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import {
  catalogueProvider,
  type CatalogueProvider,
} from "../../../examples/postgres/client/provider.js";
import { productSchema } from "../../../examples/postgres/schemas.js";
import { createApi } from "../../../examples/postgres/server/api.js";
import { connectToServer, openEmbedded } from "../../../examples/postgres/server/database.js";
import { setUp } from "../../../examples/postgres/server/tables.js";
import { describeProvider } from "./conformance.js";

// An empty database on a PostgreSQL server can stand in for the embedded one.
const { TEST_DATABASE_URL } = process.env;
const database = TEST_DATABASE_URL ? connectToServer(TEST_DATABASE_URL) : openEmbedded();
let server: ServerType;
let url: string;
let provider: CatalogueProvider;

beforeAll(async () => {
  await setUp(database, 0);
  server = serve({ fetch: createApi(database).fetch, hostname: "127.0.0.1", port: 0 });
  await once(server, "listening");
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  provider = catalogueProvider(url);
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

/** Every row, read past the API. */
const stored = (table = "products") =>
  database.query({ text: `select * from ${table} order by id` });

const json = (method: string, body: unknown, headers = {}): RequestInit => ({
  method,
  body: JSON.stringify(body),
  headers: { "Content-Type": "application/json", ...headers },
});

describe("a batch", () => {
  const three = (prefix: string) =>
    [1, 2, 3].map((price) => ({ name: "Peg", sku: `${prefix}-${price}`, price }));
  const change = (previous: DataRecord, fields: object = { price: 9 }) => ({
    id: previous.id as number,
    previous,
    record: { ...previous, ...fields },
  });

  test.each([
    ["repeats a SKU", { sku: "NEW-1" }, "sku"],
    ["names no supplier", { supplierId: 404 }, "supplierId"],
    ["breaks the schema", { price: -1 }, "price"],
  ])("creates nothing if its second record %s", async (_, fault, name) => {
    const before = await stored();
    const records = three("NEW").map((each, index) => (index === 1 ? { ...each, ...fault } : each));
    await expect(provider.createMany("products", records)).rejects.toMatchObject({
      kind: "invalid",
      errors: [{ name }],
    });
    expect(await stored()).toEqual(before);
  });

  test("updates nothing if its second record is stale, refused or gone", async () => {
    const [first, second, third] = await provider.createMany("products", three("UP"));
    async function expectRefusal(middle: ReturnType<typeof change>, error: object) {
      const before = await stored();
      const changes = [change(first!), middle, change(third!)];
      await expect(provider.updateMany("products", changes)).rejects.toMatchObject(error);
      expect(await stored()).toEqual(before);
    }
    await expectRefusal(change(second!, { sku: "UP-3" }), { errors: [{ name: "sku" }] });
    await expectRefusal(change(second!, { name: undefined }), { errors: [{ name: "name" }] });
    await expectRefusal(change({ ...second, version: undefined }), { status: 428 });
    await provider.update("products", second!.id as number, second!, second!);
    await expectRefusal(change(second!), { kind: "conflict" });
    await provider.remove("products", second!.id as number);
    await expectRefusal(change(second!), { status: 404 });
  });

  test("answers in the order that it was given, with the new versions", async () => {
    const made = (await provider.createMany("products", three("ORDER"))).toReversed();
    expect(
      await provider.updateMany(
        "products",
        made.map((each) => change(each)),
      ),
    ).toEqual(made.map((each) => ({ ...each, price: 9, version: 2 })));
  });

  test("of two that change the same records at once, one is written whole", async () => {
    const made = await provider.createMany("products", three("RACE"));
    const outcomes = await Promise.allSettled([
      provider.updateMany(
        "products",
        made.map((each) => change(each, { price: 10 })),
      ),
      provider.updateMany(
        "products",
        made.toReversed().map((each) => change(each, { price: 11 })),
      ),
    ]);
    const winner = outcomes.findIndex(({ status }) => status === "fulfilled");
    expect(outcomes[1 - winner]).toMatchObject({ reason: expect.any(ConflictError) });
    const { rows } = await provider.list("products", { search: "RACE-" });
    expect(rows).toEqual(made.map((each) => ({ ...each, price: 10 + winner, version: 2 })));
  });

  test("deletes nothing if its second record is referred to", async () => {
    const made = await provider.createMany("suppliers", [
      { name: "A" },
      { name: "B" },
      { name: "C" },
    ]);
    const ids = made.map(({ id }) => id as number);
    await provider.create("products", { name: "Peg", sku: "KEPT", price: 1, supplierId: ids[1] });
    const before = await stored("suppliers");
    await expect(provider.removeMany("suppliers", ids)).rejects.toMatchObject({
      detail: "Other records still refer to this one.",
    });
    await provider.removeMany("suppliers", []);
    await provider.removeMany("suppliers", ["0 or true"]);
    expect(await stored("suppliers")).toEqual(before);
  });

  test.each([
    ["an object", {}, 400],
    ["a list with a null", [null], 400],
    ["1,001 records", Array.from({ length: 1001 }, () => ({})), 413],
  ])("can't be %s", async (_, body, status) => {
    for (const method of ["POST", "PUT"])
      expect((await fetch(`${url}/products/batch`, json(method, body))).status).toBe(status);
  });
});

describe("aggregates in SQL", () => {
  const options = { model: compile(productSchema) };
  let local: ReturnType<typeof memoryProvider>;

  beforeAll(async () => {
    const suppliers = await provider.createMany("suppliers", [
      { name: "North" },
      { name: "South" },
    ]);
    const pick = (values: unknown[], index: number) => values[index % values.length];
    const records = Array.from({ length: 120 }, (_, index) => ({
      name: pick(["Rake", "rake", "Sieve 50%"], index),
      sku: `SUM-${index}`,
      price: ((index * 7919) % 1300) / 100,
      category: pick(["tools", "garden", "kitchen", undefined], index),
      supplierId: pick([...suppliers.map(({ id }) => id), undefined], index >> 1),
      releasedOn: pick(["2026-12-31", "2027-01-01", "2027-01-31", "2027-02-01", undefined], index),
      inStock: pick([true, false, undefined], index >> 2),
      note: pick(["", "a", "b", undefined, "a", "", "c"], index),
    }));
    await provider.createMany("products", records);
    local = memoryProvider({ products: (await provider.list("products", {})).rows });
  });

  /** In one order. SQL averages exact decimals, so the last binary digits may differ. */
  const comparable = (groups: AggregateGroup[]) =>
    groups
      .map(({ keys, count, totals }) => ({
        keys: JSON.stringify(keys),
        count,
        totals: Object.entries(totals).map(([key, total]) => [key, total.toPrecision(13)]),
      }))
      .toSorted((a, b) => (a.keys < b.keys ? -1 : 1));

  const narrowings: AggregateQuery[] = [
    {},
    { search: " sieve 50% " },
    { search: "nothing has this" },
    { filters: { price: { op: "range", min: 2.5, max: 9 }, note: { op: "empty", value: true } } },
    { filters: { inStock: { op: "is", value: false } } },
    { filters: { inStock: { op: "empty", value: true } } },
    { filters: { supplierId: { op: "empty", value: true } } },
    { filters: { category: { op: "anyOf", values: ["tools", "garden"] } } },
    { filters: { releasedOn: { op: "range", min: "2027-01-01", max: "2027-01-31" } } },
  ];
  const totalings: AggregateQuery["totals"][] = [
    { price: "sum", note: "count", supplierId: "max" },
    { price: "average", releasedOn: "count", supplierId: "sum" },
    { price: "min", inStock: "count", id: "max" },
  ];

  test.each<[AggregateQuery["groupBy"]]>([
    [[]],
    [["name"]],
    [["note"]],
    [["price"]],
    [["inStock"]],
    [["releasedOn"]],
    [["category", "supplierId"]],
    [
      [
        { columnKey: "releasedOn", unit: "year" },
        { columnKey: "releasedOn", unit: "month" },
      ],
    ],
  ])(
    "agree with the local provider's, grouped by %j",
    async (groupBy) => {
      for (const narrowing of narrowings) {
        for (const totals of totalings) {
          const query = { ...narrowing, groupBy, totals };
          expect(
            comparable(await provider.aggregate("products", query)),
            JSON.stringify(query),
          ).toEqual(comparable(await local.aggregate("products", query, options)));
        }
      }
    },
    30_000,
  );

  test.each([
    'groupBy=name";drop table products;--',
    "groupBy.month=price",
    "total.nope=sum",
    "total.name=sum",
    "total.price=constructor",
  ])("answer %s with 400", async (query) =>
    expect((await fetch(`${url}/products/aggregate?${query}`)).status).toBe(400),
  );
});

describe("with a password", () => {
  const password = "correct hörse";
  const minute = 60_000;

  function open() {
    vi.useFakeTimers({ toFake: ["Date"] });
    const api = createApi(database, password);
    const attempt = async (given: unknown) =>
      api.request("/session", json("POST", { password: given }));
    return {
      api,
      attempt,
      signIn: async () => (await attempt(password)).headers.get("Set-Cookie")!.split(";")[0]!,
      statusWith: async (Cookie: string, path = "/products", method = "GET") =>
        (await api.request(path, { method, headers: { Cookie } })).status,
    };
  }
  afterEach(() => void vi.useRealTimers());

  test("every route but the sign-in is refused without a session, and writes nothing", async () => {
    const { api } = open();
    const { id } = await provider.create("suppliers", { name: "Guarded" });
    const before = await stored("suppliers");
    const routes = createApi(database).routes.filter(({ method }) => method !== "ALL");
    expect(routes).toHaveLength(18);
    const others = [
      { method: "GET", path: "/session" },
      { method: "DELETE", path: "/session" },
      { method: "HEAD", path: "/products" },
    ];
    for (const { method, path } of [...routes, ...others]) {
      for (const Cookie of ["", "catalogue_session=", "catalogue_session=made-up"]) {
        const body = method.startsWith("P") ? { name: "Changed", version: 1 } : undefined;
        const address = `${path.replace(":id", String(id))}?id=${String(id)}`;
        const response = await api.request(address, json(method, body, { Cookie }));
        expect(response.status, `${method} ${path}`).toBe(401);
      }
    }
    expect(await stored("suppliers")).toEqual(before);
  });

  test("the right one gives a cookie that scripts and other sites can't use", async () => {
    const { attempt, signIn, statusWith } = open();
    const [token, ...attributes] = (await attempt(password)).headers.get("Set-Cookie")!.split("; ");
    expect(attributes.toSorted()).toEqual([
      "HttpOnly",
      "Max-Age=28800",
      "Path=/",
      "SameSite=Strict",
    ]);
    expect(await statusWith(token!)).toBe(200);
    expect(await signIn()).not.toBe(token);
  });

  test.each([["correct"], [`${password} `], [""], [undefined], [[password]]])(
    "%j is wrong, and gives no cookie",
    async (given) => {
      const response = await open().attempt(given);
      expect([response.status, response.headers.get("Set-Cookie")]).toEqual([401, null]);
    },
  );

  test("five wrong ones, even at once, stop sign-in for a minute and end no session", async () => {
    const { attempt, signIn, statusWith } = open();
    const cookie = await signIn();
    const guesses = await Promise.all(Array.from({ length: 7 }, () => attempt("guess")));
    expect(guesses.map(({ status }) => status)).toEqual([401, 401, 401, 401, 401, 429, 429]);
    vi.advanceTimersByTime(minute - 10_000);
    const refused = await attempt(password);
    expect([refused.status, refused.headers.get("Retry-After")]).toEqual([429, "10"]);
    expect(await statusWith(cookie)).toBe(200);
    vi.advanceTimersByTime(10_000);
    expect((await attempt(password)).status).toBe(204);
  });

  test("a session ends after eight hours, though its cookie is still sent", async () => {
    const { signIn, statusWith } = open();
    const cookie = await signIn();
    vi.advanceTimersByTime(479 * minute);
    expect(await statusWith(cookie)).toBe(200);
    vi.advanceTimersByTime(minute);
    expect(await statusWith(cookie)).toBe(401);
  });

  test("signing out ends that session on the server, and no other", async () => {
    const { signIn, statusWith } = open();
    const [mine, theirs] = [await signIn(), await signIn()];
    expect(await statusWith(mine, "/session", "DELETE")).toBe(204);
    expect([await statusWith(mine), await statusWith(theirs)]).toEqual([401, 200]);
  });
});
