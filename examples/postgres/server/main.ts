import { mkdtempSync, rmSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { serve } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import { secureHeaders } from "hono/secure-headers";
import { build } from "vite";
import { createApi } from "./api.js";
import { connectToServer, openEmbedded } from "./database.js";
import { setUp } from "./tables.js";

function pathOf(relative: string): string {
  return fileURLToPath(new URL(relative, import.meta.url));
}

function wholeNumber(name: string, usual: number): number {
  const text = process.env[name] ?? String(usual);
  if (/^\d+$/.test(text)) return Number(text);
  console.error(`${name} must be a whole number, not "${text}".`);
  process.exit(1);
}

const port = wholeNumber("PORT", 4100);
const sampleRows = wholeNumber("SAMPLE_ROWS", 500);
const { ADMIN_PASSWORD, DATABASE_URL, DATA_DIR = pathOf("../.data") } = process.env;
if (ADMIN_PASSWORD === "") {
  console.error("ADMIN_PASSWORD is empty. Give it a value, or unset it to run with no sign-in.");
  process.exit(1);
}

// The port is taken first, so that a second start fails before it opens the first one's data.
let app = new Hono().all("*", (c) => c.text("The server is starting.", 503));
const address = await new Promise<AddressInfo>((resolve) => {
  const options = { fetch: (request: Request) => app.fetch(request), hostname: "127.0.0.1", port };
  serve(options, resolve).on("error", (error) => {
    console.error(`${error.message}. Set PORT to use another.`);
    process.exit(1);
  });
});

const database = DATABASE_URL ? connectToServer(DATABASE_URL) : openEmbedded(DATA_DIR);
await setUp(database, sampleRows);

const site = mkdtempSync(join(tmpdir(), "formtable-example-"));
process.on("exit", () => rmSync(site, { recursive: true, force: true }));
await build({
  configFile: pathOf("../client/vite.config.ts"),
  logLevel: "error",
  define: { HAS_SIGN_IN: ADMIN_PASSWORD !== undefined },
  build: { outDir: site, emptyOutDir: true },
});

app = new Hono()
  .use(async (c, next) => {
    // There may be no sign-in, so a site that points its own name at this machine is turned away.
    const isLocal = ["127.0.0.1", "localhost"].includes(new URL(c.req.url).hostname);
    return isLocal ? next() : c.text("This server answers to localhost only.", 403);
  })
  .use(
    secureHeaders({
      contentSecurityPolicy: { defaultSrc: ["'self'"], imgSrc: ["'self'", "data:"] },
    }),
  )
  .route("/api", createApi(database, ADMIN_PASSWORD))
  .use(serveStatic({ root: site }));

console.log(`The admin is at http://127.0.0.1:${address.port}/`);

// npm and tsx both pass a signal on, so it may come twice.
let closing: Promise<void> | undefined;
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.on(signal, () => {
    closing ??= database.close().finally(() => process.exit(0));
  });
}
