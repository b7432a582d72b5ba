// Takes the manual's pictures from its samples: all of them, or those that are named.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium } from "@playwright/test";
import react from "@vitejs/plugin-react";
import { build, preview, type InlineConfig, type Plugin } from "vite";
import { serve } from "../../tests/browser/site.ts";
import { sourceAliases } from "../entry-points.ts";
import { findChromium } from "../find-chromium.mjs";
import { manualSamples } from "../manual-samples.ts";
import { pictures, type Picture } from "./pictures.ts";

const names = process.argv.slice(2);
const isWanted = (name: string): boolean => names.length === 0 || names.includes(name);
const wanted = Object.entries(pictures).filter(([name]) => isWanted(name));

const loader = (id: string | undefined): string =>
  id === undefined ? "undefined" : `() => import(${JSON.stringify(id)})`;
const entries = wanted.map(
  ([name, { page, sample = 0, server }]) =>
    `"${name}": { app: ${loader(`/${page}.${sample}.tsx`)}, server: ${loader(server)} }`,
);
const sampleList: Plugin = {
  name: "sample-list",
  resolveId: (id) => (id === "samples" ? id : undefined),
  load: (id) => (id === "samples" ? `export default { ${entries.join()} }` : undefined),
};

const outDir = mkdtempSync(join(tmpdir(), "formtable-pictures-"));
const config: InlineConfig = {
  configFile: false,
  logLevel: "error",
  root: resolve("scripts/pictures"),
  plugins: [manualSamples(), sampleList, react()],
  resolve: { alias: sourceAliases },
  build: { outDir, emptyOutDir: true },
  preview: { host: "127.0.0.1", port: 0 },
};
await build(config);
const site = await preview(config);
const browser = await chromium.launch({ executablePath: findChromium() });

async function take(name: string, url: string, view: Omit<Picture, "page">): Promise<void> {
  const { width = 760, height, act } = view;
  const page = await browser.newPage({
    viewport: { width, height: height ?? 400 },
    deviceScaleFactor: 1.5,
    locale: "en-US",
    timezoneId: "UTC",
  });
  await page.goto(url, { waitUntil: "networkidle" });
  const root = page.locator("#root");
  await root.locator("> *").first().waitFor();
  await act?.(page);
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1500);
  const subject = height === undefined ? root : page;
  await subject.screenshot({ path: `docs/images/${name}.png`, animations: "disabled" });
  await page.close();
}

try {
  for (const [name, picture] of wanted) {
    await take(name, `${site.resolvedUrls?.local[0]}?${name}`, picture);
  }
  if (isWanted("playground")) {
    const playground = await serve("playground");
    await take("playground", playground.url, { width: 1280, height: 720 });
    await playground.close();
  }
} finally {
  await browser.close();
  await site.close();
  rmSync(outDir, { recursive: true });
}
