import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export interface Seen {
  /** Such as `GET /pets?limit=2`, decoded. */
  line: string;
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  raw: string;
  body: unknown;
}

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  /** A string is sent as it is. */
  body?: unknown;
}

/** A server on loopback for the length of one test. */
export async function mockServer(answer: (request: Seen) => Answer | "drop" | "hang") {
  const seen: Seen[] = [];
  const server = createServer(async (request, response) => {
    const raw = await text(request);
    const { method = "", url = "", headers } = request;
    const line = `${method} ${decodeURIComponent(url)}`;
    const body = raw === "" ? undefined : JSON.parse(raw);
    seen.push({ line, method, url: new URL(url, "http://127.0.0.1"), headers, raw, body });
    const reply = answer(seen.at(-1)!);
    if (reply === "drop") request.socket.destroy();
    if (typeof reply === "string") return;
    response.writeHead(reply.status ?? 200, reply.headers);
    response.end(typeof reply.body === "string" ? reply.body : JSON.stringify(reply.body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, seen, lines: () => seen.map(({ line }) => line) };
}
