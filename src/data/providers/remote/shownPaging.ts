import { getOwn, isList } from "../../../base/objects.js";
import { hasFailedWith } from "../errors.js";
import type { Params, Reply } from "../http/client.js";
import { readChunk, type ListReply } from "../http/listReply.js";
import type { Envelope } from "../http/reply.js";
import { jsonServer1 } from "../presets/jsonServer.js";
import { rowKey } from "./paging.js";
import type { ParamNames } from "./restDialect.js";

/** The numbers of rows that servers give when they aren't asked for one. */
const usualPageSizes = new Set([10, 20, 25, 50, 100, 200, 500, 1000]);

/** The one of `pagings` that a reply's next link uses. */
export function pagingInLink(
  { link }: ListReply,
  pagings: readonly ParamNames[],
): ParamNames | undefined {
  return pagings.find(({ offset, cursor }) => link?.has(offset ?? cursor ?? ""));
}

/** json-server 1 takes 0.17's `_limit` and `_order` for filters that no record passes. */
export function jsonServer1Paging({ body }: Reply): ParamNames | undefined {
  const counts = ["first", "last", "pages", "items"].map((key) => getOwn(body, key));
  const isVersion1 = isList(getOwn(body, "data")) && counts.every(Number.isInteger);
  return isVersion1 ? jsonServer1.params : undefined;
}

/** Rows that came with no word of more, in a number that wasn't asked for and looks like a default. */
export function mayBeCutOff({ rows, total, hasMore }: ListReply, asked: number): boolean {
  const isSilent = total === undefined && hasMore === undefined;
  return isSilent && rows.length !== asked && usualPageSizes.has(rows.length);
}

/** Tries the usual names of an offset. One that the server reads makes the second row the first. */
export async function findOffset(
  { rows }: ListReply,
  request: (params: Params) => Promise<Reply>,
  { envelope, identifier }: { envelope: Envelope; identifier: string },
): Promise<ParamNames | undefined> {
  const [first, second] = rows.slice(0, 2).map((row) => rowKey(row, identifier));
  for (const offset of ["skip", "offset"]) {
    const reply = await request([[offset, "1"]]).catch((error: unknown) => {
      if (!hasFailedWith(error, "invalid")) throw error;
    });
    const [found] = reply ? readChunk(reply, envelope).rows : [];
    if (found && first !== second && rowKey(found, identifier) === second) {
      return { offset, perPage: "limit" };
    }
  }
  return undefined;
}
