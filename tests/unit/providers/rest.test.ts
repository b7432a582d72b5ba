// @vitest-environment node
import { ConflictError, fromReactAdmin, restProvider, ValidationError } from "formtable/data";
import { describe, expect, test } from "vitest";
import { mockServer } from "./mockServer.js";

const numbered = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1 }));

describe("restProvider", () => {
  test("encodes ids and queries", async () => {
    const { url, seen } = await mockServer(({ url }) => ({ body: url.search ? [] : { id: 1 } }));
    const provider = restProvider(`${url}/api/`);
    await provider.get("files", "a/b?c#d é");
    await provider.list("files", { search: "a&b=c+d", perPage: 5 });
    expect(seen[0]!.url.pathname).toBe("/api/files/a%2Fb%3Fc%23d%20%C3%A9");
    expect(seen[1]!.url.searchParams.get("q")).toBe("a&b=c+d");
    await expect(provider.remove("files", "..")).rejects.toThrow("can't be written in a URL");
    expect(seen).toHaveLength(2);
  });

  test("takes other parameter names, envelopes and paths", async () => {
    const { url, lines } = await mockServer(({ method }) => ({
      body: method === "GET" ? { page: { hits: [{ id: 21 }], size: 21 } } : { item: { id: 22 } },
    }));
    const provider = restProvider(url, {
      params: { offset: "skip", perPage: "take", sort: "ordering", order: false, search: "find" },
      filter: (key, filter) =>
        filter.op === "range" ? [[`${key}__gte`, String(filter.min)]] : undefined,
      envelope: { rows: "page.hits", total: "page.size", record: "item" },
      paths: { lines: "orders/{parent}/lines" },
      trailingSlash: true,
    });
    const query = {
      page: 3,
      perPage: 10,
      search: "x",
      sort: [{ columnKey: "qty", ascending: false }],
      filters: { qty: { op: "range", min: 2 } },
    } as const;
    expect(await provider.list("lines", query, { parentId: 7 })).toEqual({
      rows: [{ id: 21 }],
      total: 21,
    });
    expect(await provider.create("orders", {})).toEqual({ id: 22 });
    expect(lines()).toEqual([
      "GET /orders/7/lines/?qty__gte=2&ordering=-qty&find=x&skip=20&take=10",
      "POST /orders/",
    ]);
  });

  test("asks for headers anew on each request", async () => {
    const { url, seen } = await mockServer(() => ({ body: { id: 1 } }));
    let count = 0;
    const provider = restProvider(url, {
      headers: async () => ({ Authorization: `Bearer ${++count}` }),
    });
    await provider.get("a", 1);
    await provider.remove("a", 1);
    expect(seen.map(({ headers }) => headers.authorization)).toEqual(["Bearer 1", "Bearer 2"]);
  });

  test("a PATCH holds the changes, each removal and the version", async () => {
    const { url, seen } = await mockServer(() => ({ status: 204 }));
    const previous = {
      id: 1,
      version: 3,
      title: "A",
      mail: "a@b.example",
      ship: { city: "Oslo", zip: "1" },
    };
    const record = { id: 1, version: 3, title: "A", ship: { city: "Oslo" }, price: 0 };
    expect(
      await restProvider(url, { updateMethod: "PATCH" }).update("a", 1, record, previous),
    ).toEqual(record);
    expect(seen[0]!.body).toEqual({
      version: 3,
      mail: null,
      ship: { city: "Oslo", zip: null },
      price: 0,
    });
  });

  test.each([
    ['"v1"', '"v1"'],
    ['W/"v1"', undefined],
  ])("after the ETag %s, If-Match is %s", async (ETag, expected) => {
    const { url, seen } = await mockServer(({ method }) =>
      method === "GET" ? { body: { id: 1 }, headers: { ETag } } : { status: 412 },
    );
    const previous = await restProvider(url).get("a", 1);
    await expect(restProvider(url).update("a", 1, { id: 1 }, previous)).rejects.toBeInstanceOf(
      ConflictError,
    );
    expect(seen[1]!.headers["if-match"]).toBe(expected);
  });

  test("a 64-bit number survives a read and a write", async () => {
    const body =
      '{"id":9223372036854775807,"idText":"9223372036854775807","rate":0.12345678901234566}';
    const { url, seen } = await mockServer(() => ({ body }));
    const provider = restProvider(url);
    const record = await provider.get("a", "9223372036854775807");
    await provider.update("a", record.id as string, record, record);
    expect(seen[1]).toMatchObject({ line: "PUT /a/9223372036854775807", raw: body });
  });

  test("a new record's id may come in the Location header", async () => {
    const { url } = await mockServer(() => ({ status: 201, headers: { Location: "/a/x%201" } }));
    expect(await restProvider(url).create("a", { n: 1 })).toEqual({ n: 1, id: "x 1" });
  });

  test("a file is refused, not sent as an empty object", async () => {
    const { url, seen } = await mockServer(() => ({}));
    await expect(restProvider(url).create("a", { scan: new File([""], "a.pdf") })).rejects.toThrow(
      '"scan" holds a file',
    );
    expect(seen).toEqual([]);
  });

  test("a web page in place of an answer is no success", async () => {
    const { url } = await mockServer(() => ({ body: "<!doctype html><title>Sign in</title>" }));
    await expect(restProvider(url).create("a", {})).rejects.toThrow("text that is no JSON");
    await expect(restProvider(url).list("a", {})).rejects.toThrow("Check the URL");
  });

  test("a create that a redirect turned into a read is no success", async () => {
    const { url } = await mockServer(({ line }) =>
      line === "POST /a" ? { status: 301, headers: { Location: "/a/" } } : { body: [] },
    );
    await expect(restProvider(url).create("a", {})).rejects.toThrow("trailing slash");
  });

  test("a dropped connection and a silent server are told apart, and no write is repeated", async () => {
    const dropping = await mockServer(() => "drop");
    await expect(restProvider(dropping.url).create("a", {})).rejects.toMatchObject({
      kind: "offline",
    });
    expect(dropping.seen).toHaveLength(1);
    const silent = await mockServer(() => "hang");
    await expect(restProvider(silent.url, { timeout: 50 }).get("a", 1)).rejects.toMatchObject({
      kind: "timeout",
    });
  });

  test("a list with no count says that its total is a lower bound", async () => {
    const { url } = await mockServer(({ url }) => ({
      body: numbered(url.searchParams.get("_page") === "1" ? 5 : 2),
    }));
    expect(await restProvider(url).list("a", { perPage: 5 })).toMatchObject({
      total: 6,
      isLowerBound: true,
    });
    expect(await restProvider(url).list("a", { page: 2, perPage: 5 })).toEqual({
      rows: numbered(2),
      total: 7,
    });
  });

  test("a filter that is left to the browser fails past the limit, rather than show a part", async () => {
    const { url } = await mockServer(() => ({
      body: numbered(3),
      headers: { "X-Total-Count": "3" },
    }));
    const list = restProvider(url, { localLimit: 2 }).list("a", {
      filters: { x: { op: "empty", value: true } },
    });
    await expect(list).rejects.toMatchObject({ kind: "tooManyRows" });
  });

  test("getMany reads one by one from a server that ignores the id filter", async () => {
    const { url } = await mockServer(({ url }) => ({
      body: url.search ? numbered(2) : { id: Number(url.pathname.split("/")[2]) },
    }));
    expect(await restProvider(url).getMany!("a", [8, 9])).toEqual([{ id: 8 }, { id: 9 }]);
  });
});

describe("error bodies", () => {
  test.each<[string, number, unknown, Record<string, string>]>([
    [
      "RFC 9457",
      422,
      {
        title: "Invalid",
        errors: [
          { pointer: "#/lines/0/qty", detail: "Too few" },
          { pointer: "/a~1b", detail: "No" },
        ],
      },
      { "lines[0].qty": "Too few", "a/b": "No" },
    ],
    [
      "RFC 7807",
      400,
      { title: "Invalid", "invalid-params": [{ name: "age", reason: "Too low" }] },
      { age: "Too low" },
    ],
    [
      "FastAPI",
      422,
      {
        detail: [
          { loc: ["body", "lines", 1, "qty"], msg: "Field required", type: "missing" },
          { loc: ["body"], msg: "Odd" },
        ],
      },
      { "lines[1].qty": "Field required", "": "Odd" },
    ],
    [
      "Django REST Framework",
      400,
      {
        title: ["Taken"],
        message: ["Too long"],
        lines: [{}, { qty: ["Too few"] }],
        ship: { non_field_errors: ["Far"] },
        non_field_errors: ["Odd"],
      },
      { title: "Taken", message: "Too long", "lines[1].qty": "Too few", ship: "Far", "": "Odd" },
    ],
    [
      "Laravel",
      422,
      { message: "Invalid", errors: { "lines.0.qty": ["Too few"] } },
      { "lines[0].qty": "Too few" },
    ],
    [
      "NestJS",
      400,
      { message: ["age must be a number"], error: "Bad Request" },
      { age: "age must be a number" },
    ],
  ])("%s", async (_, status, body, expected) => {
    const { url } = await mockServer(() => ({ status, body }));
    const error = await restProvider(url)
      .create("a", {})
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ValidationError);
    expect(
      Object.fromEntries(
        (error as ValidationError).errors.map((each) => [each.name, each.message]),
      ),
    ).toEqual(expected);
  });

  test.each([
    [
      400,
      { detail: "Closed on Sundays" },
      { kind: "invalid", detail: "Closed on Sundays", errors: [] },
    ],
    [401, { detail: "Expired" }, { kind: "unauthorized", detail: "Expired" }],
    [403, "", { kind: "forbidden", detail: undefined }],
    [409, { id: 1, name: "Theirs" }, { kind: "conflict", errors: [] }],
    [502, "<html>Bad gateway</html>", { kind: "server", detail: undefined }],
  ])("status %i", async (status, body, expected) => {
    const { url } = await mockServer(() => ({ status, body }));
    await expect(restProvider(url).create("a", {})).rejects.toMatchObject(expected);
  });
});

describe("fromReactAdmin", () => {
  const adapterWith = (methods: object) =>
    fromReactAdmin(methods as Parameters<typeof fromReactAdmin>[0]);

  test("an HttpError's field errors are kept", async () => {
    const refusal = Object.assign(new Error("Bad"), {
      status: 400,
      body: { errors: { title: "Taken" } },
    });
    const provider = adapterWith({ create: () => Promise.reject(refusal) });
    await expect(provider.create("a", {})).rejects.toMatchObject({
      errors: [{ name: "title", message: "Taken" }],
    });
  });

  test("an id that would change a URL never reaches the adapter", async () => {
    const asked: unknown[] = [];
    const provider = adapterWith({
      delete: async (_: string, params: unknown) => asked.push(params),
    });
    await expect(provider.remove("a", "../users/1")).rejects.toThrow("encodeIds");
    expect(asked).toEqual([]);
  });
});
