import { getOwn, isList, isPlainObject, setOwn } from "../../../base/objects.js";
import { pathToName, valueAt } from "../../../base/path.js";
import { isId, type DataRecord } from "../provider.js";
import { scalarNamed } from "./columns.js";
import { bracketFilter } from "./filters.js";
import type { Call, Preset, WriteCall } from "./preset.js";

/** The specification leaves the count's name open. */
const countPaths = [["record_count"], ["record-count"], ["pagination", "count"]];

function toIds(linkage: unknown): unknown {
  return isList(linkage) ? linkage.map(toIds) : (getOwn(linkage, "id") ?? null);
}

/** Turns resource objects into flat records and back. A write needs the types that the reads showed. */
class ResourceObjects {
  /** By resource; by resource and relationship; and by those and an id, since one list may mix types. */
  private readonly types = new Map<string, string>();

  private remember(object: unknown, ...place: string[]): void {
    const type = getOwn(object, "type");
    if (typeof type !== "string") return;
    const general = pathToName(place);
    if (!this.types.has(general)) this.types.set(general, type);
    const particular = `${general}#${String(getOwn(object, "id"))}`;
    if (this.types.get(general) === type) this.types.delete(particular);
    else this.types.set(particular, type);
  }

  private typeOf(id: unknown, ...place: string[]): string | undefined {
    const general = pathToName(place);
    return this.types.get(`${general}#${String(id)}`) ?? this.types.get(general);
  }

  read(object: unknown, call: Call): unknown {
    if (isList(object)) return object.map((each) => this.read(each, call));
    if (!isPlainObject(object)) return object;
    this.remember(object, call.resource);
    const { id, attributes, relationships } = object;
    const record: DataRecord = { id, ...(isPlainObject(attributes) && attributes) };
    for (const [key, related] of Object.entries(
      isPlainObject(relationships) ? relationships : {},
    )) {
      const linkage = getOwn(related, "data");
      if (linkage === undefined) continue;
      for (const each of [linkage].flat()) this.remember(each, call.resource, key);
      setOwn(record, key, toIds(linkage));
    }
    return record;
  }

  /** Undefined if the key is an attribute's. */
  private linkage(key: string, value: unknown, call: WriteCall): unknown {
    const node = scalarNamed(key, call);
    const target = node?.definition.isReference ? node.hints.resource : undefined;
    const usual = this.typeOf(undefined, call.resource, key) ?? target;
    if (usual === undefined) return undefined;
    const identify = (id: unknown): DataRecord => ({
      type: this.typeOf(id, call.resource, key) ?? this.typeOf(id, usual) ?? usual,
      id: String(id),
    });
    if (isList(value)) return value.map(identify);
    if (isId(value)) return identify(value);
    return isList(getOwn(call.previous, key)) ? [] : null;
  }

  write({ id: given, ...fields }: DataRecord, call: WriteCall): DataRecord {
    const attributes: DataRecord = {};
    const relationships: DataRecord = {};
    for (const [key, value] of Object.entries(fields)) {
      const data = value === undefined ? undefined : this.linkage(key, value, call);
      if (data === undefined) setOwn(attributes, key, value);
      else setOwn(relationships, key, { data });
    }
    const id = call.id ?? given;
    return {
      type: this.typeOf(id, call.resource) ?? call.resource,
      ...(isId(id) && { id: String(id) }),
      attributes,
      ...(Object.keys(relationships).length > 0 && { relationships }),
    };
  }
}

export function jsonApi(): Preset {
  const objects = new ResourceObjects();
  return {
    params: {
      page: "page[number]",
      perPage: "page[size]",
      sort: "sort",
      order: false,
      search: false,
    },
    otherPagings: [
      { offset: "page[offset]", perPage: "page[limit]" },
      { cursor: "page[after]" },
      { cursor: "page[cursor]" },
    ],
    filter: bracketFilter,
    envelope: { rows: "data", record: "data", request: "data" },
    updateMethods: ["PATCH"],
    mediaType: "application/vnd.api+json",
    readBody(body, call) {
      if (!isPlainObject(body)) return body;
      const count = countPaths.map((path) => valueAt(body.meta, path)).find(Number.isInteger);
      return { ...body, count, data: objects.read(body.data, call) };
    },
    writeFields: (fields, call) => objects.write(fields, call),
  };
}
