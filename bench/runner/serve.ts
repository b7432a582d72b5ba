import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { build, preview } from "vite";
import { sourceAliases } from "../../scripts/entry-points.ts";

const root = fileURLToPath(new URL("..", import.meta.url));

function html(script: string, styles: string[]): string {
  const links = styles.map((file) => `<link rel="stylesheet" href="./${file}">`).join("");
  return `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">${links}
<body style="font-family: system-ui, sans-serif"><div id="root"></div><script type="module" src="./${script}"></script>`;
}

/** Each page is built alone, so that it carries just what an app with that library would. */
async function buildPage(page: string, outDir: string, minify: boolean): Promise<void> {
  const result = await build({
    configFile: false,
    root,
    base: "./",
    logLevel: "error",
    plugins: [react()],
    resolve: { alias: sourceAliases, dedupe: ["react", "react-dom"] },
    build: {
      outDir,
      minify,
      cssCodeSplit: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        input: join(root, "pages", `${page}.tsx`),
        output: { entryFileNames: "page.js" },
      },
    },
  });
  const files = [result].flat().flatMap((one) => ("output" in one ? one.output : []));
  const styles = files.map(({ fileName }) => fileName).filter((name) => name.endsWith(".css"));
  writeFileSync(join(outDir, "index.html"), html("page.js", styles));
}

/** Serves production builds of some pages, each at `<url><page>/`. */
export async function serve(
  pages: readonly string[],
  { minify }: { minify: boolean },
): Promise<{ url: string; close: () => Promise<void> }> {
  const outDir = mkdtempSync(join(tmpdir(), "formtable-bench-"));
  for (const page of pages) await buildPage(page, join(outDir, page), minify);
  const server = await preview({
    configFile: false,
    root,
    appType: "mpa",
    logLevel: "error",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  return {
    url: server.resolvedUrls?.local[0] ?? "",
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true, force: true });
    },
  };
}
