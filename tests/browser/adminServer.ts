import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Page } from "@playwright/test";
import { test as base } from "./harness.ts";

/** Starts examples/postgres as its README says, on a free port and with nothing kept. */
async function startExample(ADMIN_PASSWORD: string | undefined) {
  const { DATABASE_URL: _, ...env } = process.env;
  const child = spawn(process.execPath, ["--import", "tsx", "examples/postgres/server/main.ts"], {
    env: { ...env, ADMIN_PASSWORD, PORT: "0", DATA_DIR: "memory://", SAMPLE_ROWS: "1200" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  for await (const line of createInterface(child.stdout)) {
    const url = /http:\S+/.exec(line)?.[0];
    if (url) return { url, stop: () => child.kill() && once(child, "exit") };
  }
  throw new Error("The example server ended before it listened.");
}

type Product = Record<string, unknown> & { id: number };

interface Example {
  visit: (path: string, page?: Page) => Promise<void>;
  /** The record as the database has it, or undefined. */
  read: (path: string) => Promise<Product | undefined>;
  create: (resource: string, record: object) => Promise<Product>;
  /** Someone else's save. */
  change: (id: number, fields: object) => Promise<void>;
  remove: (id: number) => Promise<void>;
}

export const test = base.extend<
  { example: Example },
  { exampleUrl: string; password: string | undefined }
>({
  password: [undefined, { scope: "worker", option: true }],
  exampleUrl: [
    async ({ password }, provide) => {
      const { url, stop } = await startExample(password);
      await provide(url);
      await stop();
    },
    { scope: "worker", timeout: 120_000 },
  ],
  // Asking for `open` is what makes a console error fail the test.
  example: async ({ exampleUrl, password, page, open: _ }, provide) => {
    const headers = new Headers({ "Content-Type": "application/json" });
    if (password !== undefined) {
      // A session of its own, so that it can read whatever becomes of the page's.
      const init = { method: "POST", headers, body: JSON.stringify({ password }) };
      const response = await fetch(`${exampleUrl}api/session`, init);
      headers.set("Cookie", response.headers.getSetCookie()[0]!.split(";")[0]!);
    }
    async function call(method: string, path: string, body?: object) {
      const response = await fetch(`${exampleUrl}api/${path}`, {
        method,
        headers,
        body: JSON.stringify(body),
      });
      if (!response.ok && response.status !== 404) throw new Error(await response.text());
      return response.status === 404 || response.status === 204 ? undefined : response.json();
    }
    await provide({
      async visit(path, target = page) {
        await target.goto(`${exampleUrl}#${path}`);
      },
      read: (path) => call("GET", path),
      create: (resource, record) => call("POST", resource, record),
      async change(id, fields) {
        await call("PUT", `products/${id}`, {
          ...(await call("GET", `products/${id}`)),
          ...fields,
        });
      },
      remove: (id) => call("DELETE", `products/${id}`),
    });
  },
});

/** What a browser does when its tab comes to the front, on which the admin reads again. */
export async function returnToTab(page: Page) {
  await page.evaluate(() =>
    document.dispatchEvent(new Event("visibilitychange", { bubbles: true })),
  );
}
