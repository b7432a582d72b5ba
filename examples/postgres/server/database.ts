import { PGlite } from "@electric-sql/pglite";
import { pg_trgm } from "@electric-sql/pglite/contrib/pg_trgm";
import pg from "pg";

export interface Statement {
  text: string;
  values?: unknown[];
}

type Row = Record<string, unknown>;

export interface Connection {
  query(statement: Statement): Promise<Row[]>;
}

export interface Database extends Connection {
  /** Commits what `work` wrote through its connection, or none of it if `work` throws. */
  transaction<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

interface Driver {
  query(text: string, values?: unknown[]): Promise<{ rows: Row[] }>;
}

function connectionOf(driver: Driver): Connection {
  return { query: async ({ text, values }) => (await driver.query(text, values)).rows };
}

function logLostConnection(error: Error): void {
  console.error(`PostgreSQL: ${error.message}`);
}

export function connectToServer(url: string): Database {
  const pool = new pg.Pool({ connectionString: url });
  // Without a listener, a connection that the server drops would end the process.
  pool.on("error", logLostConnection);
  return {
    ...connectionOf(pool),
    async transaction(work) {
      const client = await pool.connect();
      client.on("error", logLostConnection);
      let isBroken = false;
      try {
        await client.query("begin");
        const result = await work(connectionOf(client));
        await client.query("commit");
        return result;
      } catch (error) {
        await client.query("rollback").catch(() => (isBroken = true));
        throw error;
      } finally {
        client.off("error", logLostConnection);
        client.release(isBroken);
      }
    },
    close: () => pool.end(),
  };
}

/** PostgreSQL inside this process. With no folder, the data lasts as long as the process. */
export function openEmbedded(folder?: string): Database {
  const lite = new PGlite({ dataDir: folder, extensions: { pg_trgm } });
  return {
    ...connectionOf(lite),
    transaction: (work) => lite.transaction((inner) => work(connectionOf(inner))),
    close: () => lite.close(),
  };
}
