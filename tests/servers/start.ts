import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { python } from "../../scripts/find-servers.mjs";
import { authors, books, tags } from "./library.ts";

export interface Server {
  url: string;
  stop: () => Promise<void>;
}

/** Runs one of `apps` on data of its own. Each prints its address once it listens. */
async function start(app: string, env: Record<string, string> = {}): Promise<Server> {
  const folder = mkdtempSync(join(tmpdir(), "formtable-server-"));
  writeFileSync(join(folder, "db.json"), JSON.stringify({ authors, tags, books, products: [] }));
  const program = app.endsWith(".py") ? python : process.execPath;
  const child = spawn(program, [join(import.meta.dirname, "apps", app)], {
    cwd: folder,
    env: { ...process.env, ...env, DATA_DIR: folder, PYTHONDONTWRITEBYTECODE: "1" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  async function stop() {
    if (child.kill("SIGKILL")) await once(child, "exit");
    rmSync(folder, { recursive: true, force: true });
  }
  for await (const url of createInterface(child.stdout)) return { url, stop };
  throw new Error(`${app} ended before it listened.`);
}

export const paginations = [
  "PageNumberPagination",
  "LimitOffsetPagination",
  "CursorPagination",
] as const;

export const startDjango = (pagination: (typeof paginations)[number], throttle = "") =>
  start("django/serve.py", { PAGINATION: pagination, THROTTLE: throttle });
export const startFastApi = () => start("fastapi/main.py");
export const startFastify = () => start("fastify.mjs");
export const startJsonServer = (version: 0 | 1) => start(`jsonServer${version}.mjs`);
