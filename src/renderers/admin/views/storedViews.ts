import { getOwn, isList } from "../../../base/objects.js";
import type { Query } from "../../../data/query.js";
import { queryFromParams, queryToParams } from "../../../data/queryUrl.js";
import { parseLayout, type TableLayout } from "../../table/columns/layout.js";

/** A named way to look at a list. */
export interface View {
  /** What the list of views calls it. */
  name: string;
  /** Its search, filters, order, grouping and page size. */
  query?: Omit<Query, "page">;
  /** Its columns' order, widths, pins and visibility. */
  layout?: TableLayout;
}

// Version 1 of a user's views of one list. `query` is in the Query's URL form:
//   { "version": 1, "views": [{ "name": "Open", "query": "anyOf.status=open", "layout": { "version": 1 } }] }

/** Undefined for a later version, which must not be written over. What is damaged is left out. */
export function parseViews(text: string | null): View[] | undefined {
  let stored: unknown;
  try {
    stored = JSON.parse(text ?? "null");
  } catch {
    return [];
  }
  const version = getOwn(stored, "version");
  if (typeof version === "number" && version > 1) return undefined;
  const views = getOwn(stored, "views");
  return (isList(views) ? views : []).flatMap((view): View[] => {
    const [name, query, layout] = ["name", "query", "layout"].map((key) => getOwn(view, key));
    if (typeof name !== "string" || typeof query !== "string") return [];
    return [
      {
        name,
        query: { sort: [], ...queryFromParams(query) },
        layout: parseLayout(JSON.stringify(layout ?? null)),
      },
    ];
  });
}

export function writeViews(views: readonly View[]): string {
  const entries = views.map(({ name, query = {}, layout }) => ({
    name,
    query: queryToParams(query).toString(),
    layout,
  }));
  return JSON.stringify({ version: 1, views: entries });
}
