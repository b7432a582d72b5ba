import { isList, isPlainObject } from "../../../base/objects.js";
import type { Chunk } from "../remote/paging.js";
import type { Reply } from "./client.js";
import { unexpected, valueNamed, type Envelope } from "./reply.js";

export interface ListReply extends Chunk {
  /** The parameters of the link to the next page. The link itself is never called. */
  link: URLSearchParams | undefined;
  /** The next page's cursor, where the body gives one. */
  cursor: string | undefined;
}

export const rowsNames = ["data", "items", "results", "rows", "content", "records"];

/** Each name, on the body and in each object that usually holds a list's paging. */
function anywhere(...names: string[]): string[] {
  const holders = [
    "meta",
    "pagination",
    "meta.pagination",
    "meta.page",
    "paging",
    "page",
    "pageInfo",
    "page_info",
    "links",
    "_links",
    "response_metadata",
  ];
  return [...names, ...holders.flatMap((holder) => names.map((name) => `${holder}.${name}`))];
}

const totalNames = [
  ...anywhere(
    "total",
    "totalCount",
    "total_count",
    "totalElements",
    "totalItems",
    "total_items",
    "totalResults",
    "total_results",
    "totalRecords",
  ),
  "count",
  "meta.count",
  "items",
];
const moreNames = anywhere(
  "has_more",
  "hasMore",
  "hasNext",
  "has_next",
  "hasNextPage",
  "has_next_page",
);
const nextNames = anywhere(
  "next_page_url",
  "nextPageUrl",
  "next_page",
  "nextPage",
  "nextLink",
  "next.href",
  "next",
);
const cursorNames = anywhere(
  "next_cursor",
  "nextCursor",
  "nextPageToken",
  "next_page_token",
  "nextToken",
  "next_token",
  "endCursor",
  "end_cursor",
);

function toCount(value: unknown): number | undefined {
  if (typeof value === "string" && /^\d+$/.test(value)) return Number(value);
  return typeof value === "number" && value >= 0 ? value : undefined;
}

function firstPresent(body: unknown, names: readonly (string | undefined)[]): unknown {
  return names.map((name) => name && valueNamed(body, name)).find((value) => value !== undefined);
}

/** An RFC 8288 header's next link: null if it links only to other pages, undefined if to none. */
function nextInHeader(header: string | null): string | null | undefined {
  const links = Array.from(header?.matchAll(/<([^>]*)>[^<]*?rel="?(\w+)/g) ?? []);
  const next = links.find(([, , rel]) => rel === "next")?.[1];
  return (
    next ?? (links.some(([, , rel]) => /^(prev|first|last)/.test(rel ?? "")) ? null : undefined)
  );
}

function readHasMore(body: unknown, pointers: readonly unknown[]): boolean | undefined {
  const flag = firstPresent(body, moreNames);
  if (typeof flag === "boolean") return flag;
  const isLast = firstPresent(body, ["last", "isLast", "isLastPage"]);
  if (typeof isLast === "boolean") return !isLast;
  const given = pointers.filter((pointer) => pointer !== undefined);
  return given.length === 0 ? undefined : given.some(Boolean);
}

export function readChunk(reply: Reply, envelope: Envelope = {}): ListReply {
  const { body, headers } = reply;
  const rowPlaces = envelope.rows === undefined ? ["", ...rowsNames] : [envelope.rows];
  const rows = rowPlaces.map((name) => valueNamed(body, name)).find(isList);
  if (!rows?.every(isPlainObject)) throw unexpected(reply, "a list of records", "rows");

  const inBody = firstPresent(body, [envelope.next, ...nextNames]);
  const next = inBody === undefined ? nextInHeader(headers.get("Link")) : inBody;
  const isLink = typeof next === "string" && next.includes("?");
  const own = envelope.next !== undefined && inBody !== undefined && !isLink ? inBody : undefined;
  const token = own ?? firstPresent(body, cursorNames) ?? (isLink ? undefined : next);
  const hasMore = readHasMore(body, [next, token ?? firstPresent(body, cursorNames)]);

  const counts = [
    envelope.total === undefined ? undefined : valueNamed(body, envelope.total),
    headers.get("X-Total-Count"),
    headers.get("Content-Range")?.split("/")[1],
    ...totalNames.map((name) => valueNamed(body, name)),
  ];
  // A count that leaves no room for the rows to come is that of this page.
  const least = rows.length + Number(hasMore === true && rows.length > 0);
  return {
    rows,
    total: counts.map(toCount).find((count) => count !== undefined && count >= least),
    hasMore,
    link: isLink ? new URLSearchParams(next.slice(next.indexOf("?"))) : undefined,
    cursor:
      (typeof token === "string" && token !== "") || typeof token === "number"
        ? String(token)
        : undefined,
  };
}
