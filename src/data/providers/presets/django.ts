import { nameToPath } from "../../../base/path.js";
import type { Filter } from "../../query.js";
import type { Params } from "../http/client.js";
import { boundParams, sortParams } from "../remote/restDialect.js";
import { isEmptyOnlyAsNull } from "./columns.js";
import { commaList, equalityFilter } from "./filters.js";
import type { Call, Preset } from "./preset.js";

function lookupOf(key: string): string {
  return nameToPath(key).join("__");
}

/** django-filter's lookups. */
function djangoFilter(key: string, filter: Filter, call: Call): Params | undefined {
  const field = lookupOf(key);
  switch (filter.op) {
    case "contains":
      return [[`${field}__icontains`, filter.value]];
    case "range":
      return boundParams(filter, (side, bound) => [
        `${field}__${side}`,
        // Django stores microseconds.
        side === "lte" ? bound.replace(/\.999Z$/, ".999999Z") : bound,
      ]);
    case "anyOf": {
      if (filter.values.length === 1) return equalityFilter(field, filter);
      const list = commaList(filter.values);
      return list === undefined ? undefined : [[`${field}__in`, list]];
    }
    case "is":
      return equalityFilter(field, filter);
    case "empty":
      if (!isEmptyOnlyAsNull(key, call)) return undefined;
      return [[`${field}__isnull`, String(filter.value)]];
  }
}

/** Django REST Framework, with any of its three paginations. */
export const django: Preset = {
  params: { page: "page", firstPage: 1, perPage: "page_size", sort: "ordering", search: "search" },
  otherPagings: [{ offset: "offset", perPage: "limit" }, { cursor: "cursor" }],
  sort: (sort, sorts) =>
    sortParams(
      { sort, order: false },
      sorts.map((each) => ({ ...each, columnKey: lookupOf(each.columnKey) })),
    ),
  filter: djangoFilter,
  updateMethods: ["PATCH", "PUT"],
  trailingSlash: "all",
  csrf: { cookie: "csrftoken", header: "X-CSRFToken" },
};
