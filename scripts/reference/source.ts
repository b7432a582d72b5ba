import { readdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Node, Project, ts, type Symbol } from "ts-morph";
import { entryPoints } from "../entry-points.js";

export const root = fileURLToPath(new URL("../../", import.meta.url));

export interface Export {
  name: string;
  entryPoints: string[];
  /** Of an overloaded function, its implementation, whose signature is the plain one. */
  declaration: Node;
}

export const locales = readdirSync(`${root}src/i18n/locales`)
  .filter((file) => /^[a-z]+\.ts$/.test(file))
  .map((file) => file.replace(".ts", ""));

/** Types are printed as they are written, so no other package's declarations need be read. */
function openProject(): Project {
  return new Project({
    skipLoadingLibFiles: true,
    compilerOptions: { noLib: true, types: [], jsx: ts.JsxEmit.Preserve },
    resolutionHost: (host) => ({
      resolveModuleNames: (names, importer) =>
        names.map((name) => {
          if (!name.startsWith(".")) return undefined;
          const stem = resolve(dirname(importer), name).replace(/\.js$/, "");
          const file = [`${stem}.ts`, `${stem}.tsx`].find((path) => host.fileExists(path));
          return file === undefined ? undefined : { resolvedFileName: file };
        }),
    }),
  });
}

function declarationOfSymbol(symbol: Symbol | undefined): Node | undefined {
  const target = symbol?.isAlias() ? symbol.getAliasedSymbol() : symbol;
  return target?.getDeclarations().at(-1);
}

/** What a name refers to, or undefined if that is outside the package. */
export function declarationOf(name: Node): Node | undefined {
  return declarationOfSymbol(name.getSymbol());
}

export function readExports(): { exports: Export[]; catalogues: Map<string, Node> } {
  const project = openProject();
  const entries = Object.entries(entryPoints).map(
    ([name, path]) => [name, project.addSourceFileAtPath(path)] as const,
  );
  const localeFiles = locales.map(
    (name) => [name, project.addSourceFileAtPath(`${root}src/i18n/locales/${name}.ts`)] as const,
  );
  const found = new Map<Node, Export>();
  for (const [entryPoint, file] of entries) {
    for (const symbol of file.getExportSymbols()) {
      const name = symbol.getName();
      const declaration = declarationOfSymbol(symbol);
      if (!declaration) throw new Error(`The export ${name} of ${entryPoint} has no declaration.`);
      const earlier = found.get(declaration)?.entryPoints ?? [];
      found.set(declaration, { name, declaration, entryPoints: [...earlier, entryPoint] });
    }
  }
  const catalogues = localeFiles.map(
    ([name, file]) => [name, file.getVariableDeclarationOrThrow(name)] as const,
  );
  return { exports: [...found.values()], catalogues: new Map(catalogues) };
}

export interface Comment {
  description: string;
  default: string | undefined;
  isInternal: boolean;
}

function commentText(node: Node): string | undefined {
  if (Node.isVariableDeclaration(node)) return commentText(node.getVariableStatementOrThrow());
  const overload = Node.isFunctionDeclaration(node) ? node.getOverloads()[0] : undefined;
  const documented = overload ?? node;
  return Node.isJSDocable(documented) ? documented.getJsDocs().at(-1)?.getInnerText() : undefined;
}

export function commentOf(node: Node): Comment {
  const [description = "", ...tags] = (commentText(node) ?? "").split(
    /(?:^|\s)@(?=[a-z]+(?:\s|$))/,
  );
  const tag = (name: string): string | undefined =>
    tags
      .find((text) => text.startsWith(name))
      ?.slice(name.length)
      .trim();
  const deprecation = tag("deprecated");
  return {
    description: `${description}${deprecation ? ` Deprecated: ${deprecation}` : ""}`.trim(),
    default: tag("default"),
    isInternal: tag("internal") !== undefined,
  };
}

export function nameOf(node: Node): string {
  return Node.hasName(node) ? node.getName() : "";
}

export function pathOf(node: Node): string {
  return node.getSourceFile().getFilePath().slice(root.length);
}
