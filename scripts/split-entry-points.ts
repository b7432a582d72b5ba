import { posix } from "node:path";
import { parseAst, type Plugin } from "vite";

interface Reexport {
  name: string;
  /** Its name in the module that it comes from. */
  original: string;
  from: string;
}

function nameOf(node: { name: string } | { value: string }): string {
  return "name" in node ? node.name : node.value;
}

/** What a module re-exports, or undefined if it does anything else. */
function readReexports(code: string): Reexport[] | undefined {
  const imports = new Map<string, Omit<Reexport, "name">>();
  const reexports: Reexport[] = [];
  for (const statement of parseAst(code).body) {
    if (statement.type === "ImportDeclaration" && statement.specifiers.length > 0) {
      for (const specifier of statement.specifiers) {
        if (specifier.type !== "ImportSpecifier") return undefined;
        const original = nameOf(specifier.imported);
        imports.set(specifier.local.name, { original, from: statement.source.value });
      }
    } else if (statement.type === "ExportNamedDeclaration" && !statement.declaration) {
      for (const { local, exported } of statement.specifiers) {
        const imported = imports.get(nameOf(local));
        if (!imported) return undefined;
        reexports.push({ name: nameOf(exported), ...imported });
      }
    } else {
      return undefined;
    }
  }
  return reexports;
}

/**
 * Rewrites each entry point as `export *` from one small file per name.
 *
 * When esbuild splits code, an app that uses one named re-export loads every module that the entry
 * point shares with any `import()`, used or not: over 40 kB for a TextInput. It looks straight
 * through `export *`. The small files keep the modules' other exports private.
 */
export function splitEntryPoints(): Plugin {
  return {
    name: "split-entry-points",
    apply: "build",
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== "chunk" || !chunk.isEntry) continue;
        const reexports = readReexports(chunk.code);
        if (!reexports) continue;
        for (const { name, original, from } of reexports) {
          const path = from.startsWith(".") ? posix.join("..", from) : from;
          this.emitFile({
            type: "asset",
            fileName: posix.join(posix.dirname(chunk.fileName), "exports", `${name}.js`),
            source: `export { ${original} as ${name} } from "${path}";\n`,
          });
        }
        chunk.code = reexports
          .map(({ name }) => `export * from "./exports/${name}.js";\n`)
          .join("");
      }
    },
  };
}
