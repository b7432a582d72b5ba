import { launch } from "puppeteer-core";
import { findFirefox } from "../../../scripts/find-engines.mjs";
import { pageDriver, timeZone, viewport, type Driver } from "./driver.ts";

/** Playwright drives only its own patched Firefox, and Puppeteer the released one. */
export async function launchFirefox(): Promise<Driver> {
  const browser = await launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: viewport,
    env: { ...process.env, TZ: timeZone },
    extraPrefsFirefox: {
      "intl.accept_languages": "en-US",
      // The pages are at 127.0.0.1, and Firefox needs to reach nothing else.
      "network.dns.disabled": true,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "app.update.enabled": false,
      "toolkit.telemetry.enabled": false,
      "datareporting.policy.dataSubmissionEnabled": false,
    },
  });
  return pageDriver(await browser.newPage(), () => browser.close());
}
