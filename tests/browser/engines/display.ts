import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";

/** Xvfb keeps its screen as an X window dump: a header, a colour table, then blue, green, red and a spare byte. */
function dumpToPng(dump: Buffer): Buffer {
  const png = new PNG({ width: dump.readUInt32BE(16), height: dump.readUInt32BE(20) });
  const pixels = dump.subarray(dump.length - png.data.length);
  for (let at = 0; at < pixels.length; at += 4) {
    png.data.set([pixels[at + 2]!, pixels[at + 1]!, pixels[at]!, 255], at);
  }
  return PNG.sync.write(png);
}

/** Starts a virtual X display, on a number that is free. */
export async function startDisplay({ width, height }: { width: number; height: number }) {
  const folder = mkdtempSync(join(tmpdir(), "formtable-display-"));
  const screen = ["-screen", "0", `${width}x${height}x24`, "-fbdir", folder];
  const server = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", ...screen], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(server.stdout, "data");
  server.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return {
    name: `:${String(number).trim()}`,
    screenshot: async () => dumpToPng(await readFile(join(folder, "Xvfb_screen0"))),
    stop: () => server.kill(),
  };
}
