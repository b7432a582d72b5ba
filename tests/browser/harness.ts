import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import type { Driver } from "./engines/driver.ts";
import { serve, type SiteOptions } from "./site.ts";

interface TestFixtures {
  /** Opens `pages/<name>.tsx`, or the playground, as a production build. */
  open: (name: string, suffix?: string, options?: SiteOptions) => Promise<void>;
  /** Console errors that the test provokes on purpose. Any other one fails it. */
  expectedErrors: RegExp[];
}

interface WorkerFixtures {
  /** Builds and serves a page, once for all tests. */
  siteUrl: (name: string, options?: SiteOptions) => Promise<string>;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  siteUrl: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, provide) => {
      const sites = new Map<string, ReturnType<typeof serve>>();
      await provide(async (name, options) => {
        if (!sites.has(name)) sites.set(name, serve(name, options));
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
    await provide(async (name, suffix = "", options) => {
      await page.goto((await siteUrl(name, options)) + suffix);
    });
    expect(errors.filter((text) => !expectedErrors.some((known) => known.test(text)))).toEqual([]);
  },
});

/** Fails on any axe finding under the WCAG 2.2 A and AA rules. */
export async function expectAccessible(page: Pick<Driver, "evaluate">) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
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
