import { isList, isPlainObject } from "../../base/objects.js";
import type { HttpRequest } from "../providers/http/client.js";
import type { DataRecord } from "../providers/provider.js";
import type { Body } from "./operations.js";

type Pair = [name: string, value: string | Blob];

function toText(value: unknown): string | Blob {
  if (value instanceof Blob) return value;
  if (value instanceof Date) return value.toISOString();
  if (value === null) return "";
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** `address[city]=Oslo&tags[0]=new`, in which an empty value stands for an empty list too. */
function bracketed(name: string, value: unknown): Pair[] {
  if (value === undefined) return [];
  if (!isList(value) && !isPlainObject(value)) return [[name, toText(value)]];
  const pairs = Object.entries(value).flatMap(([key, each]) => bracketed(`${name}[${key}]`, each));
  return pairs.length === 0 ? [[name, ""]] : pairs;
}

function toPairs(body: Body, name: string, value: unknown): Pair[] {
  if (value === undefined) return [];
  const style = body.fields.find((field) => field.name === name);
  if (style?.isDeep) return bracketed(name, value);
  // OpenAPI has an object in a form written as JSON, unless it names a style.
  if (!isList(value)) return [[name, toText(value)]];
  const items = value.map(toText);
  const texts = items.filter((item) => typeof item === "string");
  if (style?.separator === undefined || texts.length < items.length)
    return items.map((item) => [name, item]);
  return [[name, texts.join(style.separator)]];
}

function holdsFile(value: unknown): boolean {
  if (isList(value) || isPlainObject(value)) return Object.values(value).some(holdsFile);
  return value instanceof Blob;
}

/** Writes a request's body in the format that its operation takes. */
export function encodeBody(
  body: Body | undefined,
  fields: DataRecord,
): Pick<HttpRequest, "body" | "headers"> {
  const needsMultipart = body?.takesFiles === true && holdsFile(fields);
  if (!body || (body.format === "json" && !needsMultipart))
    return { body: fields, headers: { "Content-Type": body?.mediaType ?? "application/json" } };
  const isMultipart = body.format === "multipart" || needsMultipart;
  const form = isMultipart ? new FormData() : new URLSearchParams();
  for (const [key, value] of Object.entries(fields)) {
    const pairs = toPairs(body, key, value);
    const isFileSent = isMultipart && pairs.some(([, each]) => each instanceof Blob);
    if (holdsFile(value) && !isFileSent)
      throw new Error(`"${key}" holds a file, which this operation's form can't carry.`);
    for (const [name, each] of pairs) {
      if (form instanceof FormData) form.append(name, each);
      else if (typeof each === "string") form.append(name, each);
    }
  }
  return { body: form };
}
