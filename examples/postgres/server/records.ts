import type { DataRecord } from "formtable/data";
import { HTTPException } from "hono/http-exception";
import { isRecord } from "./body.js";
import type { Connection } from "./database.js";
import * as sql from "./sql.js";
import type { Table } from "./tables.js";

// What single and batch routes both do to one record.

export function notFound(): HTTPException {
  return new HTTPException(404, { message: "There is no such record." });
}

/** Undefined for what can be no record's id. */
export function toId(given: unknown): number | undefined {
  const isText = typeof given === "string" || typeof given === "number";
  return isText && /^\d{1,9}$/.test(String(given)) ? Number(given) : undefined;
}

function recordIn([row]: readonly DataRecord[]): DataRecord {
  if (!isRecord(row?.record)) throw notFound();
  return row.record;
}

export async function readRecord(
  connection: Connection,
  table: Table,
  id: number,
): Promise<DataRecord> {
  return recordIn(await connection.query(sql.selectOne(table, id)));
}

export async function insertRecord(
  connection: Connection,
  table: Table,
  record: DataRecord,
): Promise<DataRecord> {
  return recordIn(await connection.query(sql.insert(table, record)));
}

export interface Update {
  id: number;
  /** The version that the client last saw. */
  version: number;
  record: DataRecord;
}

export async function updateRecord(
  connection: Connection,
  table: Table,
  { id, version, record }: Update,
  statusIfStale: 409 | 412,
): Promise<DataRecord> {
  const rows = await connection.query(sql.update(table, id, version, record));
  if (rows.length > 0) return recordIn(rows);
  // A record that is gone is a 404.
  await readRecord(connection, table, id);
  throw new HTTPException(statusIfStale, { message: "Someone else saved this record first." });
}
