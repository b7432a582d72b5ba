// @vitest-environment node
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fromReactAdmin, restProvider } from "formtable/data";
import { afterAll, vi } from "vitest";
import { describeProvider } from "./conformance.js";

const require = createRequire(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), "formtable-json-server-"));
const processes: ChildProcess[] = [];

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

async function startJsonServer() {
  const port = await freePort();
  const file = join(folder, `${port}.json`);
  writeFileSync(file, JSON.stringify({ products: [] }));
  const bin = require.resolve("json-server/lib/cli/bin.js");
  const flags = ["--host", "127.0.0.1", "--port", String(port), "--quiet"];
  processes.push(spawn(process.execPath, [bin, file, ...flags], { cwd: folder, stdio: "ignore" }));
  const url = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => fetch(`${url}/products`), { timeout: 60_000, interval: 100 });
  return url;
}

afterAll(async () => {
  await Promise.all(processes.filter((child) => child.kill()).map((child) => once(child, "exit")));
  rmSync(folder, { recursive: true, force: true });
});

describeProvider("restProvider on json-server", {
  open: async () => restProvider(await startJsonServer()),
  detectsConflicts: false,
});

describeProvider("fromReactAdmin with ra-data-json-server", {
  async open() {
    const adapter = (await import("ra-data-json-server")).default;
    return fromReactAdmin(adapter(await startJsonServer()), { encodeIds: true });
  },
  detectsConflicts: false,
});
