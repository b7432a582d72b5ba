import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { nameToPath, valueAt } from "../../../base/path.js";
import { identifierOf, type CallOptions, type DataRecord } from "../provider.js";
import { fieldsOf } from "../../../schema/model/fields.js";
import { CheckError } from "../errors.js";
import type { Reply } from "./client.js";
import { errorFromResponse } from "./errorBody.js";

/** Where things sit in a response's body, as names such as `meta.total`. */
export interface Envelope {
  /** A list's records. @default the body, or its `data`, `items`, `results` or `rows` */
  rows?: string;
  /** A list's count. @default the `X-Total-Count` or `Content-Range` header, or `total` or `count` */
  total?: string;
  /** The link to the next page, or its cursor. @default the `Link` header, `next` and the like */
  next?: string;
  /** A single record. @default the body, or the one object in it that has the identifier */
  record?: string;
}

export function valueNamed(body: unknown, name: string | undefined): unknown {
  return valueAt(body, nameToPath(name ?? ""));
}

export function unexpected(reply: Reply, wanted: string, option: string): Error {
  const { body } = reply;
  let found = "something else";
  if (typeof body === "string") found = "text that is no JSON";
  if (isPlainObject(body)) found = `an object with the keys ${Object.keys(body).join(", ")}`;
  return new Error(
    `${reply.request} should give ${wanted}, but gave ${found}. Check the URL, or set "envelope.${option}".`,
  );
}

// Kept beside the records, not in them, so that a tag can never be saved as data.
const entityTags = new WeakMap<DataRecord, string>();

/** Where a record may be, and how to know it. */
export interface RecordPlace extends Pick<CallOptions, "identifier" | "model"> {
  /** The name of its place in the body, where that is known. */
  name?: string | undefined;
}

function fieldKeys({ model }: RecordPlace): string[] {
  return model ? fieldsOf(model.root).map(({ key }) => key) : [];
}

/** The record inside a body such as `{ data: { … } }`, or else the body. */
function unwrap(body: unknown, place: RecordPlace): unknown {
  const identifier = identifierOf(place);
  if (!isPlainObject(body) || identifier in body) return body;
  const keys = fieldKeys(place);
  const inner = Object.entries(body).filter(
    ([key, value]) =>
      isPlainObject(value) && !keys.includes(key) && (identifier in value || key === "data"),
  );
  const hasOwnFields = Object.keys(body).some(
    (key) => keys.includes(key) && !/^(status|message|code)$/.test(key),
  );
  return inner.length === 1 && !hasOwnFields ? inner[0]?.[1] : body;
}

/** The record in a reply, or undefined if it holds none. */
export function findRecord(reply: Reply, place: RecordPlace = {}): DataRecord | undefined {
  const record =
    place.name === undefined ? unwrap(reply.body, place) : valueNamed(reply.body, place.name);
  if (!isPlainObject(record)) return undefined;
  const tag = reply.headers.get("ETag");
  // If-Match compares strongly, so a weak tag would be refused every time.
  if (tag !== null && !tag.startsWith("W/")) entityTags.set(record, tag);
  return record;
}

export function readRecord(reply: Reply, place: RecordPlace = {}): DataRecord {
  const record = findRecord(reply, place);
  const keys = fieldKeys(place);
  // A form would open blank on anything else, and its save would empty the record.
  const isKnown = (key: string): boolean => key === identifierOf(place) || keys.includes(key);
  if (record && (keys.length === 0 || Object.keys(record).some(isKnown))) return record;
  throw unexpected(reply, "a record", "record");
}

/** Makes `copy` stand for the same read as `record`, for a provider that reshapes its records. */
export function inheritTag(copy: DataRecord, record: DataRecord): DataRecord {
  const tag = entityTags.get(record);
  if (tag !== undefined) entityTags.set(copy, tag);
  return copy;
}

function isWebPage(body: unknown): boolean {
  return typeof body === "string" && /^\s*</.test(body);
}

/** A body such as `{ "success": false }`, which some servers send with a 200. */
function deniesSuccess(body: unknown): boolean {
  return ["success", "ok"].some((key) => getOwn(body, key) === false);
}

/** Fails where a DELETE's 200 only means that something else was answered. */
export function checkDeleted({ request, body, isRerouted }: Reply): void {
  const fail = (why: string): never => {
    throw new CheckError("notDeleted", `${request} ${why}, so the record may still be there.`);
  };
  if (isRerouted) fail("was redirected");
  if (isWebPage(body)) fail("was answered with a web page");
  const counts = ["deleted", "affected", "deletedCount", "rowsAffected"].map((key) =>
    getOwn(body, key),
  );
  const isRecord = getOwn(body, "id") !== undefined;
  const foundNone = isList(body)
    ? body.length === 0
    : counts.some((count) => count === 0 || count === false);
  if (body === false || (!isRecord && (foundNone || deniesSuccess(body))))
    fail("was answered with nothing deleted");
}

/** The header that makes a write fail if the record has changed since it was read. */
export function precondition(previous: DataRecord): Record<string, string> {
  const tag = entityTags.get(previous);
  return tag === undefined ? {} : { "If-Match": tag };
}

/** The record that a write stored. Some servers answer with nothing, or with the id alone. */
export function readWritten(reply: Reply, sent: DataRecord, place: RecordPlace): DataRecord {
  if (isWebPage(reply.body)) {
    // A sign-in page or a host's fallback page answers 200 without having stored anything.
    throw unexpected(reply, "a record", "record");
  }
  const identifier = identifierOf(place);
  const record = findRecord(reply, place);
  if (record && getOwn(record, identifier) !== undefined) return record;
  if (deniesSuccess(reply.body) && !("success" in sent || "ok" in sent)) {
    throw errorFromResponse(reply.request, 422, reply.body);
  }
  if (reply.isRerouted || (reply.wasRedirected && reply.request.startsWith("POST"))) {
    // After a 301 or 302, fetch turns a POST into a GET, which succeeds and stores nothing.
    throw new Error(
      `${reply.request} was redirected, and no record came back. Check the URL and its trailing slash.`,
    );
  }
  const located = reply.headers.get("Location")?.match(/([^/?#]+)\/?(?:[?#].*)?$/)?.[1];
  if (located === undefined || getOwn(sent, identifier) !== undefined) return sent;
  return { ...sent, [identifier]: decodeURIComponent(located) };
}
