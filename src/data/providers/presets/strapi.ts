import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { nameToPath, type Path } from "../../../base/path.js";
import type { Filter, Sort } from "../../query.js";
import type { Params } from "../http/client.js";
import type { DataRecord } from "../provider.js";
import { isPrimitive } from "../remote/dialect.js";
import { boundParams } from "../remote/restDialect.js";
import { isEmptyOnlyAsNull, isReference } from "./columns.js";
import type { Call, Preset } from "./preset.js";

// Strapi 5 finds a record by its `documentId`, so that stands in for `id`, which changes on publishing.

const serversOwnKeys = new Set(["id", "documentId", "createdAt", "updatedAt", "publishedAt"]);

function pathOf(key: string, call: Call): Path {
  if (key === "id") return ["documentId"];
  return isReference(key, call) ? [...nameToPath(key), "documentId"] : nameToPath(key);
}

function strapiFilter(key: string, filter: Filter, call: Call): Params | undefined {
  const steps = pathOf(key, call).map((step) => `[${step}]`);
  const field = `filters${steps.join("")}`;
  switch (filter.op) {
    case "contains":
      return [[`${field}[$containsi]`, filter.value]];
    case "range":
      return boundParams(filter, (side, bound) => [`${field}[$${side}]`, bound]);
    case "anyOf":
      if (!filter.values.every(isPrimitive)) return undefined;
      return filter.values.map((value, index) => [`${field}[$in][${index}]`, String(value)]);
    case "is":
      return [[`${field}[$eq]`, String(filter.value)]];
    case "empty":
      if (!isEmptyOnlyAsNull(key, call)) return undefined;
      return [[`${field}[${filter.value ? "$null" : "$notNull"}]`, "true"]];
  }
}

function strapiSort(name: string, sorts: readonly Sort[], call: Call): Params {
  return sorts.map(({ columnKey, ascending }, index) => [
    `${name}[${index}]`,
    `${pathOf(columnKey, call).join(".")}:${ascending ? "asc" : "desc"}`,
  ]);
}

function toDocumentIds(related: unknown): unknown {
  return isList(related) ? related.map(toDocumentIds) : (getOwn(related, "documentId") ?? related);
}

function fromDocument(stored: unknown, call: Call): unknown {
  if (isList(stored)) return stored.map((each) => fromDocument(each, call));
  if (!isPlainObject(stored)) return stored;
  const fields = Object.entries(stored).map(([key, value]) => [
    key,
    isReference(key, call) ? toDocumentIds(value) : value,
  ]);
  return { ...Object.fromEntries(fields), id: stored.documentId ?? stored.id };
}

function withoutServersOwn(fields: DataRecord): DataRecord {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !serversOwnKeys.has(key)));
}

export const strapi: Preset = {
  params: {
    page: "pagination[page]",
    firstPage: 1,
    perPage: "pagination[pageSize]",
    sort: "sort",
    search: "_q",
  },
  // Relations and components are left out unless they are asked for.
  fixedParams: [["populate", "*"]],
  sort: strapiSort,
  filter: strapiFilter,
  envelope: { rows: "data", record: "data", request: "data" },
  updateMethods: ["PUT"],
  mergesPut: true,
  readBody: (body, call) =>
    isPlainObject(body) ? { ...body, data: fromDocument(body.data, call) } : body,
  writeFields: withoutServersOwn,
};
