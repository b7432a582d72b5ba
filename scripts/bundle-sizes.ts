import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";

/** The most that an app with only this export may load before its first paint, in kB. */
export const budgets = { SchemaForm: 144, SchemaTable: 91, DataTable: 38, TextInput: 5 };

/** The scripts that such an app loads at once: minified, gzipped, and without React. */
export async function measure(name: string, entry: string): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), "formtable-size-"));
  const input = join(folder, "app.js");
  writeFileSync(input, `import { ${name} } from ${JSON.stringify(entry)}; window.used = ${name};`);
  const result = await build({
    configFile: false,
    root: folder,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    build: { write: false, rolldownOptions: { input, external: /^react(-dom)?($|\/)/ } },
  });
  rmSync(folder, { recursive: true });

  const chunks = [result]
    .flat()
    .flatMap((one) => ("output" in one ? one.output : []))
    .filter((file): file is Rolldown.OutputChunk => file.type === "chunk");
  const eager = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const { imports } of eager) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) eager.add(chunk);
  }
  return [...eager].reduce((sum, chunk) => sum + gzipSync(chunk.code).length, 0) / 1000;
}
