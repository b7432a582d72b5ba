import { ValidationError, type DataRecord } from "formtable/data";
import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Table } from "./tables.js";

export function isRecord(value: unknown): value is DataRecord {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Undefined if the body can't be read. */
export async function jsonBody(c: Context): Promise<unknown> {
  // A page on another site can post text without asking first, but not JSON.
  if (!c.req.header("Content-Type")?.startsWith("application/json")) {
    throw new HTTPException(415, { message: "Send the body as application/json." });
  }
  return c.req.json().catch(() => undefined);
}

export async function validRecord(table: Table, value: unknown): Promise<DataRecord> {
  if (!isRecord(value))
    throw new HTTPException(400, { message: "A record must be a JSON object." });
  const errors = await table.model.validate(value);
  if (errors.length > 0) throw new ValidationError(errors);
  return value;
}
