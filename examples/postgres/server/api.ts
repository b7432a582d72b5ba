import { queryFromParams, type DataRecord } from "formtable/data";
import { Hono, type Context } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { aggregate } from "./aggregate.js";
import { batchRoutes } from "./batches.js";
import { jsonBody, validRecord } from "./body.js";
import type { Database } from "./database.js";
import { answerError } from "./problems.js";
import { insertRecord, notFound, readRecord, toId, updateRecord } from "./records.js";
import { signInRoutes } from "./signIn.js";
import * as sql from "./sql.js";
import { tables, type Table } from "./tables.js";

function idOf(c: Context): number {
  const id = toId(c.req.param("id"));
  if (id === undefined) throw notFound();
  return id;
}

/** The version that the client last saw: its If-Match header, or else the record's own field. */
function expectedVersion(c: Context, record: DataRecord): number {
  const version = Number(c.req.header("If-Match")?.replaceAll('"', "") ?? record.version);
  if (Number.isInteger(version)) return version;
  throw new HTTPException(428, { message: "Send the record's version, or If-Match." });
}

function answer(c: Context, record: DataRecord, status: 200 | 201): Response {
  return c.json(record, status, { ETag: `"${String(record.version)}"` });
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
    .get("/aggregate", async (c) =>
      c.json(await aggregate(database, table, new URL(c.req.url).searchParams)),
    )
    .route("/batch", batchRoutes(database, table))
    .get("/:id", async (c) => answer(c, await readRecord(database, table, idOf(c)), 200))
    .post("/", async (c) => {
      const record = await validRecord(table, await jsonBody(c));
      return answer(c, await insertRecord(database, table, record), 201);
    })
    .put("/:id", async (c) => {
      const id = idOf(c);
      const record = await validRecord(table, await jsonBody(c));
      const update = { id, version: expectedVersion(c, record), record };
      const statusIfStale = c.req.header("If-Match") === undefined ? 409 : 412;
      return answer(c, await updateRecord(database, table, update, statusIfStale), 200);
    })
    .delete("/:id", async (c) => {
      const [row] = await database.query(sql.remove(table, [idOf(c)]));
      if (!row) throw notFound();
      return c.body(null, 204);
    });
}

/** With a password, no route answers before sign-in. */
export function createApi(database: Database, password?: string): Hono {
  const api = new Hono().use(bodyLimit({ maxSize: 1024 * 1024 })).onError(answerError);
  if (password !== undefined) api.route("/", signInRoutes(password));
  for (const table of tables) api.route(`/${table.name}`, routes(database, table));
  return api;
}
