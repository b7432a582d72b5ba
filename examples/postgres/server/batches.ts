import type { DataRecord } from "formtable/data";
import { Hono, type Context } from "hono";
import { HTTPException } from "hono/http-exception";
import { isRecord, jsonBody, validRecord } from "./body.js";
import type { Database } from "./database.js";
import { insertRecord, notFound, toId, updateRecord, type Update } from "./records.js";
import * as sql from "./sql.js";
import type { Table } from "./tables.js";

const largestBatch = 1000;

function checkSize<Item>(items: Item[]): Item[] {
  if (items.length <= largestBatch) return items;
  throw new HTTPException(413, { message: `A batch holds at most ${largestBatch} records.` });
}

async function itemsOf(c: Context): Promise<unknown[]> {
  const body = await jsonBody(c);
  if (Array.isArray(body)) return checkSize(body);
  throw new HTTPException(400, { message: "A batch must be a JSON array." });
}

async function validUpdate(table: Table, item: unknown): Promise<Update> {
  const { id: given, version, record } = isRecord(item) ? item : {};
  const valid = await validRecord(table, record);
  const id = toId(given);
  if (id === undefined) throw notFound();
  if (typeof version === "number" && Number.isInteger(version))
    return { id, version, record: valid };
  throw new HTTPException(428, { message: "Send each record's version." });
}

/** Each route writes all of its records or none. */
export function batchRoutes(database: Database, table: Table): Hono {
  return new Hono()
    .post("/", async (c) => {
      const records = await Promise.all((await itemsOf(c)).map((item) => validRecord(table, item)));
      const stored: DataRecord[] = [];
      await database.transaction(async (connection) => {
        for (const record of records) stored.push(await insertRecord(connection, table, record));
      });
      return c.json(stored, 201);
    })
    .put("/", async (c) => {
      const updates = await Promise.all((await itemsOf(c)).map((item) => validUpdate(table, item)));
      const stored = new Map<Update, DataRecord>();
      await database.transaction(async (connection) => {
        // Two batches that lock their rows in one order can't deadlock on them.
        for (const update of updates.toSorted((a, b) => a.id - b.id))
          stored.set(update, await updateRecord(connection, table, update, 409));
      });
      return c.json(updates.map((update) => stored.get(update)));
    })
    .delete("/", async (c) => {
      const ids = checkSize(c.req.queries("id") ?? []).flatMap((id) => toId(id) ?? []);
      await database.query(sql.remove(table, ids));
      return c.body(null, 204);
    });
}
