import { Hono } from "hono";

const books = [
  { id: 1, title: "Frankenstein", year: 1818 },
  { id: 2, title: "Middlemarch", year: 1871 },
  { id: 3, title: "The Time Machine", year: 1895 },
];

const book = {
  type: "object",
  required: ["title"],
  properties: {
    id: { type: "integer", readOnly: true },
    title: { type: "string" },
    year: { type: "integer" },
  },
};

const json = (schema: object): object => ({ content: { "application/json": { schema } } });

const description = {
  openapi: "3.0.3",
  paths: {
    "/books": { get: { responses: { 200: json({ type: "array", items: book }) } } },
    "/books/{id}": { get: { responses: { 200: json(book) } } },
  },
};

/** The API that the manual's samples of a REST and an OpenAPI provider read. */
export default new Hono()
  .basePath("/api")
  .get("/openapi.json", (context) => context.json(description))
  .get("/books", (context) => context.json(books))
  .get("/books/", (context) =>
    context.json({ count: books.length, next: null, previous: null, results: books }),
  );
