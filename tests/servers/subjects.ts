import { openApiProvider, restProvider } from "formtable/data";
import type { RestOptions } from "../../src/data/index.js";
import { afterAll, beforeAll, vi } from "vitest";
import type { Traits } from "../unit/providers/conformance.js";
import {
  paginations,
  startDjango,
  startFastApi,
  startFastify,
  startJsonServer,
  type Server,
} from "./start.ts";

export interface Subject {
  name: string;
  start: () => Promise<Server>;
  /** Where its resources are. */
  base?: string;
  /** Where its generated OpenAPI document is. */
  document?: string;
  /** All that an app has to say. */
  options: RestOptions;
  signIn?: (url: string) => Promise<RestOptions>;
  traits: Traits;
}

const cookiesOf = (response: Response) =>
  response.headers.getSetCookie().map((cookie) => cookie.split(";")[0]!);

/** Signs in through Django's form, and stands in for the browser's cookie jar. */
async function signInToDjango(url: string): Promise<RestOptions> {
  const form = `${url}/api-auth/login/`;
  const [first] = cookiesOf(await fetch(form));
  const csrfmiddlewaretoken = first!.split("=")[1]!;
  const response = await fetch(form, {
    method: "POST",
    headers: { Cookie: first! },
    body: new URLSearchParams({ username: "admin", password: "admin", csrfmiddlewaretoken }),
    redirect: "manual",
  });
  const cookie = cookiesOf(response).join("; ");
  vi.stubGlobal("document", { cookie });
  return { headers: { Cookie: cookie }, credentials: "include" };
}

export const djangos = paginations.map((pagination): Subject => ({
  name: `Django REST Framework with ${pagination}`,
  start: () => startDjango(pagination),
  base: "/api",
  document: "/schema/?format=json",
  options: { preset: "django" },
  signIn: signInToDjango,
  traits: { isSnakeCase: true, clearedText: "", counts: pagination !== "CursorPagination" },
}));

export const fastApi: Subject = {
  name: "FastAPI",
  start: startFastApi,
  document: "/openapi.json",
  options: { preset: "fastapi" },
  traits: { isSnakeCase: true, clearedText: null, counts: false },
};

/** Fastify has no conventions, and so no preset. */
export const fastify: Subject = {
  name: "Fastify",
  start: startFastify,
  document: "/openapi.json",
  options: { params: { page: "page", perPage: "limit" } },
  traits: {},
};

export const jsonServer0: Subject = {
  name: "json-server 0.17",
  start: () => startJsonServer(0),
  options: { preset: "json-server-0" },
  traits: {},
};

export const jsonServer1: Subject = {
  name: "json-server 1",
  start: () => startJsonServer(1),
  options: { preset: "json-server-1" },
  traits: {},
};

export const subjects = [...djangos, fastApi, fastify, jsonServer0, jsonServer1];

/** Runs the subject's server for the length of the enclosing `describe`. */
export function running(subject: Subject) {
  let server: Server;
  let session: RestOptions | undefined;
  /** Such as `GET /books?limit=2 200`, decoded. */
  const requests: string[] = [];

  async function recordingFetch(url: string, init: RequestInit) {
    const response = await fetch(url, init);
    const path = decodeURIComponent(url.slice(server.url.length));
    requests.push(`${init.method} ${path} ${response.status}`);
    return response;
  }

  beforeAll(async () => {
    server = await subject.start();
    session = await subject.signIn?.(server.url);
  }, 60_000);
  afterAll(() => server.stop());

  async function readDocument(): Promise<unknown> {
    return (
      await fetch(server.url + subject.document, { headers: session?.headers as HeadersInit })
    ).json();
  }

  return {
    requests,
    readDocument,
    rest: (options = subject.options) =>
      restProvider(server.url + (subject.base ?? ""), {
        ...session,
        fetch: recordingFetch,
        ...options,
      }),
    openApi: async () =>
      openApiProvider(await readDocument(), {
        ...session,
        baseUrl: server.url,
        fetch: recordingFetch,
        csrf: session && { cookie: "csrftoken", header: "X-CSRFToken" },
      }),
  };
}
