import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import react from "@vitejs/plugin-react";
import { build, mergeConfig, preview, type InlineConfig } from "vite";
import { sourceAliases } from "../../scripts/entry-points.ts";

const strictPolicy =
  "default-src 'self'; script-src 'self'; img-src 'self' data: blob:; connect-src 'self' http://127.0.0.1:*";

export interface SiteOptions {
  /** The sources of the policy's `style-src`, for a host that injects styles. */
  styleSrc?: string;
  /** Merged into the page's build, for a host's plug-ins and aliases. */
  vite?: InlineConfig;
}

function siteConfig(name: string, { styleSrc = "'self'", vite = {} }: SiteOptions): InlineConfig {
  if (name === "playground") return { configFile: resolve("playground/vite.config.ts") };
  const page = { find: "page-under-test", replacement: resolve(`tests/browser/pages/${name}.tsx`) };
  const config: InlineConfig = {
    configFile: false,
    root: resolve("tests/browser/pages"),
    plugins: [react()],
    resolve: { alias: [...sourceAliases, page] },
    preview: { headers: { "Content-Security-Policy": `${strictPolicy}; style-src ${styleSrc}` } },
  };
  return mergeConfig(config, vite);
}

/** Serves a production build of `pages/<name>.tsx`, or of the playground. */
export async function serve(name: string, options: SiteOptions = {}) {
  const outDir = mkdtempSync(join(tmpdir(), "formtable-site-"));
  const config = (): InlineConfig =>
    mergeConfig(siteConfig(name, options), {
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
