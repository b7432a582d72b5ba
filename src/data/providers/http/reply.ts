import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { nameToPath, valueAt } from "../../../base/path.js";
import type { DataRecord } from "../provider.js";
import type { Chunk } from "../remote/readWindow.js";
import type { Reply } from "./client.js";

/** Where things sit in a response's body, as names such as `meta.total`. */
export interface Envelope {
  /** A list's records. @default the body, or its `data`, `items`, `results` or `rows` */
  rows?: string;
  /** A list's count. @default the `X-Total-Count` or `Content-Range` header, or `total` or `count` */
  total?: string;
  /** A single record. @default the body */
  record?: string;
}

export const rowsNames = ["data", "items", "results", "rows", "content", "records"];
export const totalNames = [
  "total",
  "count",
  "totalCount",
  "total_count",
  "totalElements",
  "totalItems",
  "meta.total",
  "meta.totalItems",
];

function valueNamed(body: unknown, name: string | undefined): unknown {
  return valueAt(body, nameToPath(name ?? ""));
}

function unexpected(reply: Reply, wanted: string, option: string): Error {
  const { body } = reply;
  let found = "something else";
  if (typeof body === "string") found = "text that is no JSON";
  if (isPlainObject(body)) found = `an object with the keys ${Object.keys(body).join(", ")}`;
  return new Error(
    `${reply.request} should give ${wanted}, but gave ${found}. Check the URL, or set "envelope.${option}".`,
  );
}

function toCount(value: unknown): number | undefined {
  if (typeof value === "string" && /^\d+$/.test(value)) return Number(value);
  return typeof value === "number" && value >= 0 ? value : undefined;
}

export function readChunk(reply: Reply, envelope: Envelope = {}): Chunk {
  const { body, headers } = reply;
  const rowPlaces = envelope.rows === undefined ? ["", ...rowsNames] : [envelope.rows];
  const rows = rowPlaces.map((name) => valueNamed(body, name)).find(isList);
  if (!rows?.every(isPlainObject)) throw unexpected(reply, "a list of records", "rows");
  const counts = [
    envelope.total === undefined ? undefined : valueNamed(body, envelope.total),
    headers.get("X-Total-Count"),
    headers.get("Content-Range")?.split("/")[1],
    ...totalNames.map((name) => valueNamed(body, name)),
  ];
  return { rows, total: counts.map(toCount).find((count) => count !== undefined) };
}

// Kept beside the records, not in them, so that a tag can never be saved as data.
const entityTags = new WeakMap<DataRecord, string>();

/** The record in a reply, or undefined if it holds none. */
export function findRecord(reply: Reply, name?: string): DataRecord | undefined {
  const record = valueNamed(reply.body, name);
  if (!isPlainObject(record)) return undefined;
  const tag = reply.headers.get("ETag");
  // If-Match compares strongly, so a weak tag would be refused every time.
  if (tag !== null && !tag.startsWith("W/")) entityTags.set(record, tag);
  return record;
}

export function readRecord(reply: Reply, name?: string): DataRecord {
  const record = findRecord(reply, name);
  if (!record) throw unexpected(reply, "a record", "record");
  return record;
}

/** The header that makes a write fail if the record has changed since it was read. */
export function precondition(previous: DataRecord): Record<string, string> {
  const tag = entityTags.get(previous);
  return tag === undefined ? {} : { "If-Match": tag };
}

/** The record that a write stored. Some servers answer with nothing, or with the id alone. */
export function readWritten(
  reply: Reply,
  sent: DataRecord,
  place: { identifier: string; name?: string | undefined },
): DataRecord {
  if (typeof reply.body === "string" && /^\s*<(!doctype|html)/i.test(reply.body)) {
    // A sign-in page or a host's fallback page answers 200 without having stored anything.
    throw unexpected(reply, "a record", "record");
  }
  const { identifier, name } = place;
  const record = findRecord(reply, name);
  if (record && getOwn(record, identifier) !== undefined) return record;
  if (reply.wasRedirected && reply.request.startsWith("POST")) {
    // After a 301 or 302, fetch turns a POST into a GET, which succeeds and stores nothing.
    throw new Error(
      `${reply.request} was redirected, and no record came back. Check the URL and its trailing slash.`,
    );
  }
  const located = reply.headers.get("Location")?.match(/([^/?#]+)\/?(?:[?#].*)?$/)?.[1];
  if (located === undefined || getOwn(sent, identifier) !== undefined) return sent;
  return { ...sent, [identifier]: decodeURIComponent(located) };
}
