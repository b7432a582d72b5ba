import { queryFromParams, ValidationError, type DataRecord } from "formtable/data";
import { Hono, type Context } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import type { Database } from "./database.js";
import { answerError } from "./problems.js";
import * as sql from "./sql.js";
import { tables, type Table } from "./tables.js";

function isRecord(value: unknown): value is DataRecord {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function notFound(): HTTPException {
  return new HTTPException(404, { message: "There is no such record." });
}

function idOf(c: Context): number {
  const id = c.req.param("id") ?? "";
  if (!/^\d{1,9}$/.test(id)) throw notFound();
  return Number(id);
}

async function validBody(c: Context, table: Table): Promise<DataRecord> {
  // A page on another site can post text without asking first, but not JSON.
  if (!c.req.header("Content-Type")?.startsWith("application/json")) {
    throw new HTTPException(415, { message: "Send the record as application/json." });
  }
  const body: unknown = await c.req.json().catch(() => undefined);
  if (!isRecord(body)) throw new HTTPException(400, { message: "The body must be a JSON object." });
  const errors = await table.model.validate(body);
  if (errors.length > 0) throw new ValidationError(errors);
  return body;
}

/** The version that the client last saw: its If-Match header, or else the record's own field. */
function expectedVersion(c: Context, record: DataRecord): number {
  const version = Number(c.req.header("If-Match")?.replaceAll('"', "") ?? record.version);
  if (Number.isInteger(version)) return version;
  throw new HTTPException(428, { message: "Send the record's version, or If-Match." });
}

function answer(c: Context, row: DataRecord | undefined, status: 200 | 201): Response {
  if (!isRecord(row?.record)) throw notFound();
  return c.json(row.record, status, { ETag: `"${String(row.record.version)}"` });
}

function routes(database: Database, table: Table): Hono {
  return new Hono()
    .get("/", async (c) => {
      const query = queryFromParams(new URL(c.req.url).searchParams);
      const statements = [sql.selectPage(table, query), sql.count(table, query)];
      const [rows = [], counted] = await Promise.all(
        statements.map((each) => database.query(each)),
      );
      return c.json({ rows: rows.map((row) => row.record), total: counted?.[0]?.total });
    })
    .get("/:id", async (c) => {
      const [row] = await database.query(sql.selectOne(table, idOf(c)));
      return answer(c, row, 200);
    })
    .post("/", async (c) => {
      const [row] = await database.query(sql.insert(table, await validBody(c, table)));
      return answer(c, row, 201);
    })
    .put("/:id", async (c) => {
      const id = idOf(c);
      const record = await validBody(c, table);
      const [row] = await database.query(sql.update(table, id, expectedVersion(c, record), record));
      if (row) return answer(c, row, 200);
      const [current] = await database.query(sql.selectOne(table, id));
      if (!current) throw notFound();
      const status = c.req.header("If-Match") === undefined ? 409 : 412;
      throw new HTTPException(status, { message: "Someone else saved this record first." });
    })
    .delete("/:id", async (c) => {
      const [row] = await database.query(sql.remove(table, idOf(c)));
      if (!row) throw notFound();
      return c.body(null, 204);
    });
}

export function createApi(database: Database): Hono {
  const api = new Hono().use(bodyLimit({ maxSize: 1024 * 1024 })).onError(answerError);
  for (const table of tables) api.route(`/${table.name}`, routes(database, table));
  return api;
}
