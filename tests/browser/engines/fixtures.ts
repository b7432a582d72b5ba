import { writeFileSync } from "node:fs";
import { expect, test as base } from "../harness.ts";
import { launchChromium } from "./chromium.ts";
import type { Driver, Engine } from "./driver.ts";
import { launchFirefox } from "./firefox.ts";
import { createUser, type User } from "./user.ts";
import { launchWebKit } from "./webkit.ts";

const launchers = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebKit };

/** For tests that run in each browser. The config's project sets `engine`. */
export const test = base.extend<{ user: User }, { engine: Engine; driver: Driver }>({
  engine: ["chromium", { option: true, scope: "worker" }],
  driver: [
    async ({ engine }, provide) => {
      const driver = await launchers[engine]();
      await provide(driver);
      await driver.close();
    },
    { scope: "worker", timeout: 120_000 },
  ],
  user: async ({ driver }, provide, testInfo) => {
    await provide(createUser(driver));
    if (testInfo.status !== testInfo.expectedStatus) {
      writeFileSync(testInfo.outputPath("failure.png"), await driver.screenshot());
    }
    expect(await driver.evaluate(() => window.pageErrors)).toEqual([]);
  },
});

export { expect };
