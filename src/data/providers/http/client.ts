import { ProviderError } from "../errors.js";
import { csrfHeaders, type Csrf } from "./csrf.js";
import { errorFromResponse, type ErrorReader } from "./errorBody.js";
import { parseJson, writeJson, type DigitSources } from "./json.js";
import { readRetryAfter } from "../throttling.js";

export interface HttpOptions extends ErrorReader {
  /** Sent with each request. A function is called each time, so it can renew a token. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** "include" sends cookies to another origin. @default "same-origin" */
  credentials?: RequestCredentials;
  /**
   * A cookie whose value each write sends back in a header: to the page's own origin, or with
   * `credentials: "include"` to any.
   * @default the preset's, or none
   */
  csrf?: Csrf | false;
  /** Milliseconds after which a request is given up. @default 30000 */
  timeout?: number;
  /** Sends each request. @default the global `fetch` */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export type Params = readonly (readonly [name: string, value: string])[];

export interface HttpRequest {
  method?: string;
  /** Encoded already, and starting with a slash. */
  path: string;
  params?: Params;
  headers?: Readonly<Record<string, string>>;
  /** Sent as JSON, unless it is a `URLSearchParams` or a `FormData`. */
  body?: unknown;
  /** How to write the body's long numbers. */
  digits?: DigitSources;
  signal?: AbortSignal | undefined;
}

export interface Reply {
  /** Such as `GET /customers`, for messages. */
  request: string;
  headers: Headers;
  wasRedirected: boolean;
  /** It was redirected to another path, such as a sign-in page, and not only to another spelling. */
  isRerouted: boolean;
  /** Undefined when it is empty, and text when it is no JSON. */
  body: unknown;
}

export type Send = (request: HttpRequest) => Promise<Reply>;

/** Writes an id as one segment of a path. */
export function encodeSegment(id: unknown): string {
  const text = String(id);
  // URL parsers resolve these even when they are percent-encoded, which would name another resource.
  if (text === "" || text === "." || text === "..") {
    throw new Error(`The id ${JSON.stringify(text)} can't be written in a URL's path.`);
  }
  return encodeURIComponent(text);
}

function toUrl(baseUrl: string, { path, params = [] }: HttpRequest): string {
  const [base = "", ...fixed] = baseUrl.split("?");
  const pairs = params.map((pair) => pair.map(encodeURIComponent).join("="));
  const search = [...fixed, ...pairs].join("&");
  // Under the base "/", a path that starts with two slashes would name another host.
  return base.replace(/\/+$/, "") + path.replace(/^[/\\\s]*/, "/") + (search ? `?${search}` : "");
}

function lastSegment(url: string): string | undefined {
  return url.split("?")[0]?.split("/").findLast(Boolean);
}

function writeBody({ body, digits }: HttpRequest): string | URLSearchParams | FormData | undefined {
  if (body === undefined || body instanceof URLSearchParams || body instanceof FormData)
    return body;
  return writeJson(body, digits);
}

function readBody(text: string): unknown {
  try {
    return text === "" ? undefined : parseJson(text);
  } catch {
    return text;
  }
}

function whenAborted(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason), { once: true });
  });
}

/** Sends requests under one base URL. It never repeats one. */
export function httpClient(
  baseUrl: string,
  options: HttpOptions,
  mediaType = "application/json",
): Send {
  const { credentials, csrf, readErrors, timeout = 30_000 } = options;

  async function exchange(
    request: HttpRequest,
    label: string,
    signal: AbortSignal,
  ): Promise<Reply> {
    const { method = "GET" } = request;
    const body = writeBody(request);
    const headers = new Headers({ Accept: mediaType });
    if (typeof body === "string") headers.set("Content-Type", mediaType);
    const own = typeof options.headers === "function" ? await options.headers() : options.headers;
    const token = csrf && method !== "GET" ? csrfHeaders(csrf, baseUrl, credentials) : {};
    for (const extra of [token, own, request.headers]) {
      for (const [name, value] of new Headers(extra)) headers.set(name, value);
    }
    signal.throwIfAborted();
    // A read that the browser's cache answered would hide someone else's save, and a delete that
    // waited for its undo may have to outlive the page.
    const lifetime = { cache: "no-store", keepalive: method === "DELETE" } as const;
    const init = { method, headers, body, credentials, signal, ...lifetime };
    const send = options.fetch ?? fetch;
    const url = toUrl(baseUrl, request);
    let response: Response;
    let text: string;
    try {
      response = await send(url, init);
      text = await response.text();
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      throw new ProviderError("offline", `${label} got no answer.`, { cause: error });
    }
    if (!response.ok) {
      const retryAfter = readRetryAfter(response.headers.get("Retry-After"));
      const failure = { retryAfter, readErrors, sent: request.body };
      throw errorFromResponse(label, response.status, readBody(text), failure);
    }
    return {
      request: label,
      headers: response.headers,
      wasRedirected: response.redirected,
      isRerouted: response.redirected && lastSegment(response.url) !== lastSegment(url),
      body: readBody(text),
    };
  }

  return async (request) => {
    request.signal?.throwIfAborted();
    const label = `${request.method ?? "GET"} ${request.path}`;
    const controller = new AbortController();
    const passOn = (): void => controller.abort(request.signal?.reason);
    request.signal?.addEventListener("abort", passOn);
    const timer = setTimeout(
      () => {
        controller.abort(new ProviderError("timeout", `${label} took more than ${timeout} ms.`));
      },
      Math.min(timeout, 2 ** 31 - 1),
    );
    try {
      const { signal } = controller;
      return await Promise.race([whenAborted(signal), exchange(request, label, signal)]);
    } finally {
      clearTimeout(timer);
      request.signal?.removeEventListener("abort", passOn);
    }
  };
}
