import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test as base, expect, type Page } from "@playwright/test";
import react from "@vitejs/plugin-react";
import axe from "axe-core";
import { build, preview, type InlineConfig } from "vite";
import { sourceAliases } from "../../scripts/entry-points.ts";

const strictPolicy =
  "default-src 'self'; script-src 'self'; img-src 'self' data: blob:; connect-src 'self' http://127.0.0.1:*";

function siteConfig(name: string): InlineConfig {
  if (name === "playground") return { configFile: resolve("playground/vite.config.ts") };
  const page = { find: "page-under-test", replacement: resolve(`tests/browser/pages/${name}.tsx`) };
  return {
    configFile: false,
    root: resolve("tests/browser/pages"),
    plugins: [react()],
    resolve: { alias: [...sourceAliases, page] },
    preview: { headers: { "Content-Security-Policy": strictPolicy } },
  };
}

async function serve(name: string) {
  const outDir = mkdtempSync(join(tmpdir(), "formtable-site-"));
  const config = (): InlineConfig => ({
    ...siteConfig(name),
    logLevel: "error",
    build: { outDir, emptyOutDir: true },
  });
  await build(config());
  const server = await preview({
    ...config(),
    preview: { ...config().preview, host: "127.0.0.1", port: 0, open: false },
  });
  return {
    url: server.resolvedUrls!.local[0]!,
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true, force: true });
    },
  };
}

interface TestFixtures {
  /** Opens `pages/<name>.tsx`, or the playground, as a production build. */
  open: (name: string, suffix?: string) => Promise<void>;
  /** Console errors that the test provokes on purpose. Any other one fails it. */
  expectedErrors: RegExp[];
}

export const test = base.extend<TestFixtures, { siteUrl: (name: string) => Promise<string> }>({
  siteUrl: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, provide) => {
      const sites = new Map<string, ReturnType<typeof serve>>();
      await provide(async (name) => {
        if (!sites.has(name)) sites.set(name, serve(name));
        return (await sites.get(name)!).url;
      });
      for (const site of sites.values()) await (await site).close();
    },
    { scope: "worker" },
  ],
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  expectedErrors: async ({}, provide) => provide([]),
  open: async ({ page, siteUrl, expectedErrors }, provide) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error") errors.push(message.text());
    });
    // A violation that a library catches, as with a probe for eval, leaves no console error.
    await page.addInitScript(() => {
      document.addEventListener("securitypolicyviolation", (event) => {
        console.error(`Policy violation: ${event.violatedDirective} ${event.blockedURI}`);
      });
    });
    await provide(async (name, suffix = "") => {
      await page.goto((await siteUrl(name)) + suffix);
    });
    expect(errors.filter((text) => !expectedErrors.some((known) => known.test(text)))).toEqual([]);
  },
});

/** Fails on any axe finding under the WCAG 2.2 A and AA rules. */
export async function expectAccessible(page: Page) {
  await page.evaluate(axe.source);
  const findings = await page.evaluate(async () => {
    const finite = document
      .getAnimations()
      .filter((animation) => animation.effect?.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(finite.map((animation) => animation.finished));
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(document, {
      runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
      preload: false,
    });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
    );
  });
  expect(findings).toEqual([]);
}

export { expect };
