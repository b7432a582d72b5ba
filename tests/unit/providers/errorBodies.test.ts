// @vitest-environment node
import {
  fromReactAdmin,
  openApiProvider,
  restProvider,
  type DataProvider,
  type ProviderError,
} from "formtable/data";
import { describe, expect, test } from "vitest";
import { mockServer } from "./mockServer.js";

async function refusalOf(provider: DataProvider, record = {}) {
  const error: ProviderError = await provider.create("books", record).catch((thrown) => thrown);
  expect(error.kind).toBe("invalid");
  return error.errors.map(({ name, message }) => [name, message]);
}

const failingAdapter = (error: unknown) =>
  ({ create: () => Promise.reject(error) }) as unknown as Parameters<typeof fromReactAdmin>[0];

const aspNet = {
  title: "One or more validation errors occurred.",
  status: 400,
  errors: {
    Title: ["Needed"],
    "Lines[0].UnitPrice": ["Low"],
    ISBNCode: ["Odd"],
    "$.pages": ["No"],
  },
};

test.each<[string, unknown, string[][]]>([
  [
    "Fastify with all errors",
    {
      statusCode: 400,
      error: "Bad Request",
      message:
        "body/lines/0/qty must be >= 1, body/ship must have required property 'city', body must NOT have additional properties",
    },
    [
      ["lines[0].qty", "must be >= 1"],
      ["ship.city", "must have required property 'city'"],
      ["", "must NOT have additional properties"],
    ],
  ],
  [
    "NestJS",
    {
      statusCode: 400,
      error: "Bad Request",
      message: [
        "lines.0.qty must not be less than 1",
        "each value in tags must be a string",
        "property extra should not exist",
        "You must be signed in",
      ],
    },
    [
      ["lines[0].qty", "lines.0.qty must not be less than 1"],
      ["tags", "each value in tags must be a string"],
      ["extra", "property extra should not exist"],
      ["", "You must be signed in"],
    ],
  ],
  [
    "JSON:API",
    {
      errors: [
        { title: "Invalid", detail: "Short", source: { pointer: "/data/attributes/ship/city" } },
        { title: "Unknown", source: { pointer: "/data/relationships/author/data/id" } },
        { detail: "Locked", source: { pointer: "/data" } },
      ],
    },
    [
      ["ship.city", "Short"],
      ["author", "Unknown"],
      ["", "Locked"],
    ],
  ],
  [
    "Spring Boot",
    {
      error: "Bad Request",
      path: "/books",
      errors: [
        { objectName: "book", field: "lines[0].qty", defaultMessage: "must not be null" },
        { objectName: "book", defaultMessage: "Ends before it starts" },
      ],
    },
    [
      ["lines[0].qty", "must not be null"],
      ["", "Ends before it starts"],
    ],
  ],
  [
    "Spring Data REST",
    { errors: [{ entity: "Book", property: "title", invalidValue: "", message: "Needed" }] },
    [["title", "Needed"]],
  ],
  [
    "Strapi",
    {
      data: null,
      error: {
        name: "ValidationError",
        message: "Low",
        details: {
          errors: [{ path: ["lines", "0", "qty"], message: "Low", name: "ValidationError" }],
        },
      },
    },
    [["lines[0].qty", "Low"]],
  ],
  [
    "Strapi, on a key",
    { data: null, error: { message: "Invalid key isbn", details: { key: "isbn" } } },
    [["isbn", "Invalid key isbn"]],
  ],
  [
    "ASP.NET",
    aspNet,
    [
      ["title", "Needed"],
      ["lines[0].unitPrice", "Low"],
      ["isbnCode", "Odd"],
      ["pages", "No"],
    ],
  ],
])("the field errors of %s", async (_, body, expected) => {
  const { url } = await mockServer(() => ({ status: 400, body }));
  expect(await refusalOf(restProvider(url))).toEqual(expected);
});

test("ASP.NET's names keep their capitals where the record's keys have them", async () => {
  const { url } = await mockServer(() => ({ status: 400, body: aspNet }));
  expect((await refusalOf(restProvider(url), { Pages: 1 }))[0]).toEqual(["Title", "Needed"]);
});

test("react-admin's field errors need no status", async () => {
  const errors = {
    root: { serverError: "Try again" },
    title: { message: "Too short", args: { min: 3 } },
    message: "Needed",
  };
  expect(await refusalOf(fromReactAdmin(failingAdapter({ body: { errors } })))).toEqual([
    ["", "Try again"],
    ["title", "Too short"],
    ["message", "Needed"],
  ]);
});

describe("an app's own reader", () => {
  const body = { faults: "title=Taken" };
  const readErrors = (given: unknown, status: number) => {
    const [name, message] = (given as typeof body).faults?.split("=") ?? [];
    return message === undefined ? undefined : [{ name, message: `${message} (${status})` }];
  };
  const book = {
    type: "object",
    properties: { id: { type: "integer" }, title: { type: "string" } },
  };
  const json = (schema: object) => ({ content: { "application/json": { schema } } });
  const document = {
    openapi: "3.0.0",
    paths: {
      "/books": {
        get: { responses: { 200: json({ type: "array", items: book }) } },
        post: { requestBody: json(book), responses: { 201: json(book) } },
      },
    },
  };

  test.each<[string, (url: string) => DataProvider]>([
    ["REST", (url) => restProvider(url, { readErrors })],
    ["OpenAPI", (baseUrl) => openApiProvider(document, { baseUrl, readErrors })],
    ["react-admin", () => fromReactAdmin(failingAdapter({ status: 422, body }), { readErrors })],
  ])("serves %s", async (_, open) => {
    const { url } = await mockServer(() => ({ status: 422, body }));
    expect(await refusalOf(open(url))).toEqual([["title", "Taken (422)"]]);
  });

  test("may leave a body to the built-in one", async () => {
    const { url } = await mockServer(() => ({ status: 400, body: { title: ["Long"] } }));
    expect(await refusalOf(restProvider(url, { readErrors }))).toEqual([["title", "Long"]]);
  });
});
