import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { valueAt } from "../../../base/path.js";
import { identifierOf } from "../provider.js";
import { equalityFilter } from "./filters.js";
import type { Call, Preset } from "./preset.js";

/** Spring Data REST leaves the id out of a record, and ends the record's own link with it. */
function fromHal(stored: unknown, call: Call): unknown {
  if (!isPlainObject(stored)) return stored;
  const { _links: links, _embedded: _, ...fields } = stored;
  const self = valueAt(links, ["self", "href"]);
  const id = typeof self === "string" ? /([^/?{]+)\/?(?:[?{].*)?$/.exec(self)?.[1] : undefined;
  return id === undefined ? fields : { [identifierOf(call)]: decodeURIComponent(id), ...fields };
}

function readBody(body: unknown, call: Call): unknown {
  if (!isPlainObject(body) || body._links === undefined) return body;
  const isPage = getOwn(body.page, "totalElements") !== undefined;
  const holdsOnlyLinks = Object.keys(body).every((key) => /^(_links|_embedded|page)$/.test(key));
  const isCollection = holdsOnlyLinks && (isPage || body._embedded !== undefined);
  if (!isCollection) return isList(body.content) && isPage ? body : fromHal(body, call);
  // Subclasses of one entity are embedded under a name each.
  const rows = Object.values(isPlainObject(body._embedded) ? body._embedded : {}).flat();
  return { ...body, content: rows.map((row) => fromHal(row, call)) };
}

/** A controller that takes a `Pageable`, or Spring Data REST. */
export const spring: Preset = {
  params: { page: "page", firstPage: 0, perPage: "size", sort: "sort", search: false },
  sort(name, sorts) {
    if (sorts.some(({ columnKey }) => columnKey.includes(","))) return undefined;
    return sorts.map(({ columnKey, ascending }) => [
      name,
      `${columnKey},${ascending ? "asc" : "desc"}`,
    ]);
  },
  filter: equalityFilter,
  updateMethods: ["PATCH", "PUT"],
  csrf: { cookie: "XSRF-TOKEN", header: "X-XSRF-TOKEN" },
  readBody,
};
