import { bracketFilter } from "./filters.js";
import type { Preset } from "./preset.js";

/** Laravel's three paginators. It has no sort or filter of its own, so those are spatie/laravel-query-builder's. */
export const laravel: Preset = {
  params: {
    page: "page",
    firstPage: 1,
    perPage: "per_page",
    sort: "sort",
    order: false,
    search: false,
  },
  otherPagings: [{ cursor: "cursor" }],
  filter: bracketFilter,
  // One action serves PUT and PATCH, and its rules usually require the whole record.
  updateMethods: ["PUT"],
  csrf: { cookie: "XSRF-TOKEN", header: "X-XSRF-TOKEN" },
};
