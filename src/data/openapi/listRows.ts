import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import { valueAt } from "../../base/path.js";
import type { Reply } from "../providers/http/client.js";
import type { ListShape } from "./listShape.js";

/** Where `withRows` puts a reply's records. */
export const rowsKey = "$rows";

function findRows(body: unknown, { rowsPath, bodyKeys }: ListShape): unknown {
  if (!isPlainObject(body)) return body;
  if (rowsPath === undefined || rowsPath.length === 0) {
    const lists = Object.values(body).filter(
      (value) => isList(value) && value.every(isPlainObject),
    );
    return lists.length === 1 && !("id" in body) ? lists[0] : undefined;
  }
  const rows = valueAt(body, rowsPath);
  if (rows !== undefined) return rows ?? [];
  // Many servers leave an empty list out. A body that strays from the document is no such case.
  const isAsDeclared = Object.entries(body).every(
    ([key, value]) => bodyKeys.includes(key) && !(/^errors?$/i.test(key) && value),
  );
  return isAsDeclared && body.success !== false && body.ok !== false ? [] : undefined;
}

/** A list's reply, with its records unwrapped under `rowsKey` if it has any. */
export function withRows(reply: Reply, shape: ListShape): Reply {
  const found = findRows(reply.body, shape);
  if (!isList(found)) return reply;
  const { rowWrapper } = shape;
  const rows =
    rowWrapper === undefined ? found : found.map((row) => getOwn(row, rowWrapper) ?? row);
  return { ...reply, body: { ...(isPlainObject(reply.body) && reply.body), [rowsKey]: rows } };
}
