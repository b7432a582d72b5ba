import { defineConfig } from "@playwright/test";
import config from "./playwright.config.ts";

export default defineConfig({
  ...config,
  workers: 1,
  testMatch: ["journeys/*.spec.ts", "engines/*.spec.ts"],
  expect: { timeout: 30_000 },
  grepInvert: /(?<!default) look /,
  projects: ["firefox", "webkit"].map((engine) => ({ name: engine, use: { engine } })),
});
