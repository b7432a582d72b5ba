import { chromium } from "@playwright/test";
import { findChromium } from "../../../scripts/find-chromium.mjs";
import { pageDriver, timeZone, viewport, type Driver } from "./driver.ts";

export async function launchChromium(): Promise<Driver> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
  const page = await browser.newPage({ viewport, locale: "en-US", timezoneId: timeZone });
  return pageDriver(page, () => browser.close());
}
