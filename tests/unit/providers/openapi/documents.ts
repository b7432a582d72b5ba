import { openApiProvider, resourcesFromOpenApi, type OpenApiOptions } from "formtable/data";

export const text = { type: "string" };
export const integer = { type: "integer" };
export const array = (items: object) => ({ type: "array", items });
export const object = (properties: object, required: string[] = []) => ({
  type: "object",
  properties,
  required,
});
export const json = (schema: object) => ({ content: { "application/json": { schema } } });

export const gives = (schema: object, more: object = {}) => ({
  responses: { 200: json(schema) },
  ...more,
});

export const takes = (schema: object, more: object = {}) => ({
  requestBody: json(schema),
  responses: { 200: {} },
  ...more,
});

export const query = (name: string, schema: object = text, more: object = {}) => ({
  name,
  in: "query",
  schema,
  ...more,
});

export const api = (paths: object) => ({ openapi: "3.1.0", paths });

type Options = Omit<OpenApiOptions, "baseUrl">;

/** One line for each resource, and the reason for each operation that is left out. */
export function mapped(document: object, options: Options = {}) {
  const { resources, unmapped } = resourcesFromOpenApi(document, options);
  return {
    resources,
    unmapped,
    lines: resources.map(
      ({ name, parent, identifier, actions }) =>
        `${name}${parent ? ` under ${parent}` : ""} by ${identifier}: ${actions.join(" ")}`,
    ),
    reasons: Object.fromEntries(
      unmapped.map((each) => [`${each.method} ${each.path}`, each.reason]),
    ),
  };
}

/** A provider whose requests are answered by `answer`, with a body or a Response, and kept as lines. */
export function connect(
  document: object,
  answer: (url: URL, method: string) => unknown = () => undefined,
  options: Options = {},
) {
  const sent: string[] = [];
  const requests: Request[] = [];
  const provider = openApiProvider(document, {
    ...options,
    baseUrl: "/",
    async fetch(path, init) {
      const request = new Request(new URL(path, "http://localhost"), init);
      requests.push(request);
      const body =
        typeof init.body === "string" || init.body instanceof URLSearchParams
          ? String(init.body)
          : "";
      sent.push(decodeURIComponent(`${request.method} ${path} ${body}`).trim());
      const reply = answer(new URL(request.url), request.method);
      return reply instanceof Response ? reply : new Response(JSON.stringify(reply));
    },
  });
  return { provider, sent, requests };
}
