import { PGlite } from "@electric-sql/pglite";
import { pg_trgm } from "@electric-sql/pglite/contrib/pg_trgm";
import pg from "pg";

export interface Statement {
  text: string;
  values?: unknown[];
}

export interface Database {
  query(statement: Statement): Promise<Record<string, unknown>[]>;
  close(): Promise<void>;
}

export function connectToServer(url: string): Database {
  const pool = new pg.Pool({ connectionString: url });
  // Without a listener, an idle connection that the server drops would end the process.
  pool.on("error", (error) => console.error(`PostgreSQL: ${error.message}`));
  return {
    query: async ({ text, values }) =>
      (await pool.query<Record<string, unknown>>(text, values)).rows,
    close: () => pool.end(),
  };
}

/** PostgreSQL inside this process. With no folder, the data lasts as long as the process. */
export function openEmbedded(folder?: string): Database {
  const lite = new PGlite({ dataDir: folder, extensions: { pg_trgm } });
  return {
    query: async ({ text, values }) =>
      (await lite.query<Record<string, unknown>>(text, values)).rows,
    close: () => lite.close(),
  };
}
