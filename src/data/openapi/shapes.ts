import { isPlainObject } from "../../base/objects.js";
import { pathToName } from "../../base/path.js";
import { rowsNames } from "../providers/http/listReply.js";
import { asList, asObject, resolve, type Json } from "./document.js";

const deepestMerge = 20;

/** A schema with its `$ref`s followed, `allOf` merged and a nullable `anyOf` opened, at the top level only. */
export function flatten(document: Json, schema: unknown, depth = 0): Json {
  const { allOf, ...own } = resolve(document, schema);
  if (depth > deepestMerge) return own;
  const choices = asList(own.anyOf).filter((choice) => asObject(choice).type !== "null");
  if (choices.length === 1) {
    const { anyOf: _, ...rest } = own;
    return { ...flatten(document, choices[0], depth + 1), ...rest };
  }
  if (allOf === undefined) return own;
  const parts = [...asList(allOf).map((part) => flatten(document, part, depth + 1)), own];
  const merged: Json = Object.fromEntries(parts.flatMap((part) => Object.entries(part)));
  if (merged.properties === undefined) return merged;
  const properties = new Map<string, unknown>();
  for (const [key, property] of parts.flatMap((part) => Object.entries(propertiesOf(part)))) {
    const earlier = properties.get(key);
    properties.set(key, earlier === undefined ? property : { allOf: [earlier, property] });
  }
  const required = [...new Set(parts.flatMap((part) => asList(part.required)))];
  return { ...merged, properties: Object.fromEntries(properties), required };
}

export function propertiesOf(schema: Json | undefined): Json {
  return asObject(schema?.properties);
}

export function hasType(schema: Json, ...types: string[]): boolean {
  return [schema.type].flat().some((type) => typeof type === "string" && types.includes(type));
}

function isRecordSchema(schema: Json): boolean {
  if (isPlainObject(schema.properties)) return true;
  return schema.type === undefined && asList(schema.oneOf ?? schema.anyOf).length > 0;
}

export interface RecordShape {
  schema: Json;
  /** The key that holds the record, in a body such as `{ "article": { … } }`. */
  wrapper: string | undefined;
}

const envelopeKeys = new Set(["meta", "links", "success", "status", "message", "code"]);

/** `nouns` are the names under which this resource's record may be wrapped. */
export function recordShape(
  document: Json,
  body: Json | undefined,
  nouns: readonly string[],
): RecordShape | undefined {
  const schema = flatten(document, body);
  if (!isRecordSchema(schema)) return undefined;
  const [only, ...others] = Object.keys(propertiesOf(schema)).filter(
    (key) => !envelopeKeys.has(key),
  );
  if (only !== undefined && others.length === 0 && [...nouns, "data", "result"].includes(only)) {
    const inner = flatten(document, propertiesOf(schema)[only]);
    if (isRecordSchema(inner)) return { schema: inner, wrapper: only };
  }
  return { schema, wrapper: undefined };
}

export interface ListShape {
  item: Json;
  /** Where the records, their count and the next page's cursor sit in the body, as names. */
  rows: string;
  total: string | undefined;
  next: string | undefined;
}

interface Member {
  path: string[];
  schema: Json;
}

/** An object's properties and theirs, the nearer first. */
function membersOf(document: Json, schema: Json): Member[] {
  const under = (holder: Json, path: string[]): Member[] =>
    Object.entries(propertiesOf(holder)).map(([key, property]) => ({
      path: [...path, key],
      schema: flatten(document, property),
    }));
  const near = under(schema, []);
  return [...near, ...near.flatMap((member) => under(member.schema, member.path))];
}

function nameMatching(
  members: Member[],
  patterns: RegExp[],
  ...types: string[]
): string | undefined {
  const typed = members.filter((member) => hasType(member.schema, ...types));
  const [found] = patterns.flatMap((pattern) =>
    typed.filter((member) => pattern.test(member.path.at(-1) ?? "")),
  );
  return found && pathToName(found.path);
}

const totalPatterns = [
  /^total_?(count|items|elements|records|results|size)?$/i,
  /^(?!page).*count$/i,
];
const nextPatterns = [/^(next|end)_?(cursor|token|page_?token)$/i, /^next$/i];

export function listShape(
  document: Json,
  body: Json | undefined,
  noun: string,
): ListShape | undefined {
  const schema = flatten(document, body);
  if (hasType(schema, "array")) {
    const item = flatten(document, schema.items);
    return isRecordSchema(item) ? { item, rows: "", total: undefined, next: undefined } : undefined;
  }
  const members = membersOf(document, schema);
  const lists = members.filter(
    (member) =>
      hasType(member.schema, "array") && isRecordSchema(flatten(document, member.schema.items)),
  );
  const total = nameMatching(members, totalPatterns, "integer", "number");
  const next = nameMatching(members, nextPatterns, "string");
  const named = lists.find(({ path }) => [noun, ...rowsNames].includes(path.at(-1) ?? ""));
  // One record that holds a list, such as an order with its lines, is no list envelope.
  const isEnvelope = !("id" in propertiesOf(schema)) && (total ?? next) !== undefined;
  const found = named ?? (lists.length === 1 && isEnvelope ? lists[0] : undefined);
  if (!found) return undefined;
  return { item: flatten(document, found.schema.items), rows: pathToName(found.path), total, next };
}
