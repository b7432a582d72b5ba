import { getOwn } from "../../base/objects.js";
import { inheritTag } from "../providers/http/reply.js";
import type { DataRecord } from "../providers/provider.js";
import { readKeyFor, writtenFields } from "../providers/writtenFields.js";
import { asList, type Json } from "./document.js";
import { squash } from "./names.js";
import { fieldIn, fieldsIn, hasType, isArraySchema, itemOf, propertiesOf } from "./shapes.js";

/** A field that is written otherwise than it is read. The provider adds it to the records that it reads. */
export interface Alias {
  /** Its key in a form and in a record, such as `tag_ids`. */
  key: string;
  /** Its key in a request. */
  sentAs: string;
  /** The key that it is read from, such as `tags`. */
  source: string;
  /** It holds the ids of the source's records, and not a copy of the source. */
  holdsIds: boolean;
}

const scalarTypes = ["string", "integer", "number", "boolean"];

function isObjectSchema(schema: Json): boolean {
  return hasType(schema, "object") || schema.properties !== undefined;
}

/** Whether what is read can't be sent back as it is. */
export function areUnlike(document: Json, read: Json, written: Json): boolean {
  const kindOf = (schema: Json): string | undefined => {
    if (isArraySchema(schema)) return "array";
    if (isObjectSchema(schema)) return "object";
    return hasType(schema, ...scalarTypes) ? "scalar" : undefined;
  };
  const differ = (one: Json, other: Json): boolean =>
    new Set([kindOf(one), kindOf(other)].filter(Boolean)).size > 1;
  return differ(read, written) || differ(itemOf(document, read), itemOf(document, written));
}

function holdsRecordsFor(document: Json, read: Json, written: Json): boolean {
  const [record, id] = [itemOf(document, read), itemOf(document, written)];
  if (isArraySchema(read) !== isArraySchema(written) || !("id" in fieldsIn(document, record)))
    return false;
  // Text, beside records with numbers for ids, is more likely their names.
  const types = hasType(fieldIn(document, record, "id"), "string")
    ? ["string"]
    : ["integer", "number"];
  return hasType(id, ...types);
}

export function findAliases(document: Json, record: Json, request: Json): Alias[] {
  const readKeys = Object.keys(fieldsIn(document, record));
  const writtenKeys = Object.keys(propertiesOf(request));
  return writtenKeys.flatMap((sentAs): Alias[] => {
    const written = fieldIn(document, request, sentAs);
    const isRelated = (key: string): boolean =>
      holdsRecordsFor(document, fieldIn(document, record, key), written);
    if (readKeys.includes(sentAs)) {
      const key = `${sentAs}_${isArraySchema(written) ? "ids" : "id"}`;
      const isFree = !writtenKeys.includes(key);
      return isFree && isRelated(sentAs) ? [{ key, sentAs, source: sentAs, holdsIds: true }] : [];
    }
    const respelt = readKeys.find((key) => squash(key) === squash(sentAs));
    if (respelt !== undefined && !areUnlike(document, fieldIn(document, record, respelt), written))
      return [{ key: sentAs, sentAs, source: respelt, holdsIds: false }];
    const source = readKeys.find(
      (key) => readKeyFor(sentAs, [key]) !== undefined && isRelated(key),
    );
    return source === undefined ? [] : [{ key: sentAs, sentAs, source, holdsIds: true }];
  });
}

/** A request's schema with each field under its key in a form. */
export function withAliasKeys(request: Json, aliases: readonly Alias[]): Json {
  if (aliases.length === 0) return request;
  const keyOf = (name: unknown): unknown =>
    aliases.find(({ sentAs }) => sentAs === name)?.key ?? name;
  const properties = Object.entries(propertiesOf(request)).map(([name, each]) => [
    keyOf(name),
    each,
  ]);
  const required = asList(request.required).map(keyOf);
  return { ...request, properties: Object.fromEntries(properties), required };
}

export function aliasValue(record: DataRecord, { key, source, holdsIds }: Alias): unknown {
  const held = getOwn(record, source);
  return holdsIds ? getOwn(writtenFields({ [source]: held }, [key]), key) : held;
}

export function withAliases(record: DataRecord, aliases: readonly Alias[]): DataRecord {
  const added = aliases
    .filter(({ key }) => !Object.hasOwn(record, key))
    .map((alias) => [alias.key, aliasValue(record, alias)])
    .filter(([, value]) => value !== undefined);
  if (added.length === 0) return record;
  return inheritTag({ ...record, ...Object.fromEntries(added) }, record);
}
