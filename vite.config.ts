import { readdirSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { entryPoints, sourceAliases } from "./scripts/entry-points.ts";
import { manualSamples } from "./scripts/manual-samples.ts";
import { splitEntryPoints } from "./scripts/split-entry-points.ts";

const locales = readdirSync(new URL("src/i18n/locales", import.meta.url))
  .filter((file) => /^[a-z]+\.ts$/.test(file))
  .map((file) => `src/i18n/locales/${file}`);

const dom = { environment: "jsdom", setupFiles: ["tests/setup.ts"] };

export default defineConfig({
  plugins: [react(), splitEntryPoints()],
  resolve: { alias: sourceAliases },
  build: {
    minify: false,
    lib: {
      entry: [...Object.values(entryPoints), ...locales],
      formats: ["es"],
    },
    rolldownOptions: {
      external: /^[^./\0]/,
      // An inlined constant leaves an empty import behind, which esbuild warns of.
      optimization: { inlineConst: false },
      // One file a module keeps each "use client" directive and lets bundlers drop what is unused.
      output: { preserveModules: true, preserveModulesRoot: "src", entryFileNames: "[name].js" },
    },
  },
  test: {
    // composable-form-tests calls `test` and `expect` as globals.
    globals: true,
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        plugins: [manualSamples()],
        test: {
          name: "unit",
          include: [
            "{src,playground,examples}/**/*.test.{ts,tsx}",
            "tests/unit/**/*.test.{ts,tsx}",
          ],
          ...dom,
        },
      },
      {
        extends: true,
        plugins: [manualSamples()],
        resolve: { alias: [{ find: /^(react|react-dom)(?=\/|$)/, replacement: "$1-18" }] },
        test: {
          name: "react18",
          // A test that renders has JSX, and so ends in .tsx.
          include: [
            "{src,playground,examples}/**/*.test.tsx",
            "tests/{unit,react18}/**/*.test.tsx",
          ],
          execArgv: ["--import", new URL("tests/react18/register.mjs", import.meta.url).href],
          ...dom,
          setupFiles: [...dom.setupFiles, "tests/react18/failOnWarning.ts"],
        },
      },
      { extends: true, test: { name: "servers", include: ["tests/servers/*.test.ts"] } },
      {
        extends: true,
        test: { name: "corpus", include: ["tests/corpus/**/*.test.{ts,tsx}"], ...dom },
      },
      {
        extends: true,
        test: {
          name: "package",
          include: ["tests/package/*.test.ts"],
          globalSetup: "tests/package/pack.ts",
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});
