import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { sourceAliases } from "../scripts/entry-points.js";
import { manualPages } from "./plugins/manualPages.js";
import { pagePolicy } from "./plugins/pagePolicy.js";
import { zodRunner } from "./plugins/zodRunner.js";

export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  base: "./",
  plugins: [react(), zodRunner(sourceAliases), manualPages(), pagePolicy()],
  resolve: { alias: sourceAliases },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 1500 },
});
