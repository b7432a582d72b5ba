import { isSameValue } from "../../base/equality.js";
import { getOwn, isPlainObject, setOwn } from "../../base/objects.js";
import { isEmptyValue } from "../engine/sortKey.js";
import { ValueNeededError } from "../providers/errors.js";
import { inheritTag } from "../providers/http/reply.js";
import type { DataRecord } from "../providers/provider.js";
import { usualEmpties } from "../providers/remote/updateRemote.js";
import { aliasValue, withAliases, withAliasKeys } from "./aliases.js";
import type { WriteEndpoint } from "./collection.js";
import type { Json } from "./document.js";
import { allowedEmpties } from "./empties.js";
import { fieldIn, fieldsIn, hasType, isRequired, itemOf } from "./shapes.js";

/** What one write operation takes of a record, by the keys of its form. */
export class RequestFields {
  private readonly document: Json;
  private readonly endpoint: WriteEndpoint;
  private readonly schema: Json;
  private readonly properties: Json;

  constructor(document: Json, endpoint: WriteEndpoint) {
    this.document = document;
    this.endpoint = endpoint;
    this.schema = withAliasKeys(endpoint.request.schema, endpoint.aliases);
    this.properties = fieldsIn(document, this.schema);
  }

  private takes(key: string, value: unknown): boolean {
    const { document, schema } = this;
    if (!Object.hasOwn(this.properties, key)) {
      const isSource = this.endpoint.aliases.some(({ source }) => source === key);
      return !isSource && (schema.properties === undefined || Boolean(schema.additionalProperties));
    }
    const field = fieldIn(document, schema, key);
    // A file is read as its address, which is no file to send back.
    const isAddress =
      this.endpoint.operation.body?.takesFiles === true &&
      itemOf(document, field).format === "binary" &&
      [value].flat().some((each) => typeof each === "string");
    return field.readOnly !== true && !isAddress;
  }

  /** The rest of the record is the server's own business. */
  pick(record: DataRecord): DataRecord {
    const entries = Object.entries(record).filter(([key, value]) => this.takes(key, value));
    return inheritTag(Object.fromEntries(entries), record);
  }

  emptiesOf(key: string, old: unknown): unknown[] {
    if (!Object.hasOwn(this.properties, key)) return usualEmpties(old);
    return allowedEmpties(this.document, this.schema, key, this.endpoint.operation.body);
  }

  /** A caller may change `tags` and leave `tag_ids` as it was, or never have had it. */
  private withChangedSources(record: DataRecord, previous: DataRecord): DataRecord {
    const next = { ...record };
    for (const alias of this.endpoint.aliases) {
      const isUntouched = isSameValue(getOwn(record, alias.key), getOwn(previous, alias.key));
      const derived = aliasValue(record, alias);
      if (isUntouched && derived !== undefined) setOwn(next, alias.key, derived);
    }
    return next;
  }

  /** The two sides of an update, in the fields that are sent. It fails for a field that needs a value. */
  prepare(record: DataRecord, read: DataRecord): { record: DataRecord; previous: DataRecord } {
    const { aliases, isPatch } = this.endpoint;
    const previous = this.pick(withAliases(read, aliases));
    const next = this.pick(this.withChangedSources(record, read));
    const stuck = this.endpoint.mustRead.filter(
      (key) => !Object.hasOwn(previous, key) && getOwn(next, key) === undefined,
    );
    for (const [key, old] of Object.entries(previous)) {
      const value = getOwn(next, key);
      const empties = this.emptiesOf(key, old);
      const isUnsayable =
        (value === null || isSameValue(value, [])) &&
        !empties.some((each) => isSameValue(each, value));
      if (value !== undefined && !isUnsayable) continue;
      if (isEmptyValue(old)) {
        // A server may turn a null that its schema forbids into 0, so it isn't sent back.
        const isNeeded = isRequired(this.schema, key);
        if (isPatch || isNeeded) setOwn(next, key, old);
        else Reflect.deleteProperty(next, key);
        continue;
      }
      Reflect.deleteProperty(next, key);
      if (empties.length === 0 && (isPatch || isRequired(this.schema, key))) stuck.push(key);
      // Some servers keep what a PUT leaves out. Only for text in a format is that tried first.
      const [empty] = empties;
      const { format, pattern } = fieldIn(this.document, this.schema, key);
      const isDoubtful = empty === "" && (format ?? pattern) !== undefined;
      if (!isPatch && empty !== undefined && !isDoubtful) setOwn(next, key, empty);
    }
    if (stuck.length > 0) throw new ValueNeededError(stuck);
    return { record: next, previous };
  }

  /** A choice that is read as `{ value, label }` is not written so. */
  private fits(key: string, value: unknown): boolean {
    const field = fieldIn(this.document, this.schema, key);
    return !isPlainObject(value) || !hasType(field, "string", "integer", "number", "boolean");
  }

  /** Even a PATCH needs the fields that its schema requires. */
  withRequired(body: DataRecord, record: DataRecord, alsoNeeded: string | undefined): DataRecord {
    const needed = Object.entries(record).filter(
      ([key, value]) =>
        key === alsoNeeded ||
        (isRequired(this.schema, key) && this.takes(key, value) && this.fits(key, value)),
    );
    return { ...body, ...Object.fromEntries(needed.filter(([key]) => body[key] === undefined)) };
  }

  /** The body as the request spells it. */
  toRequest(fields: DataRecord): DataRecord {
    const { aliases, request } = this.endpoint;
    const entries = Object.entries(fields).map(([key, value]) => [
      aliases.find((alias) => alias.key === key)?.sentAs ?? key,
      value,
    ]);
    const body = Object.fromEntries(entries);
    return request.wrapper === undefined ? body : { [request.wrapper]: body };
  }

  /** A complaint about `article.title` belongs to the form's `title`. */
  toFormPath<Key>(path: readonly Key[]): (Key | string)[] {
    const { aliases, request } = this.endpoint;
    const inner =
      request.wrapper !== undefined && path[0] === request.wrapper ? path.slice(1) : path;
    const alias = aliases.find(({ sentAs }) => sentAs === inner[0]);
    return alias ? [alias.key, ...inner.slice(1)] : [...inner];
  }
}
