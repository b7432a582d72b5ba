import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import {
  documentPaths,
  parseDocument,
  readDocuments,
  root,
} from "../../scripts/manual/documents.js";
import { chaptersOf, sectionsOf } from "../../scripts/manual/outline.js";
import { idOf, render } from "../../scripts/manual/render.js";

const name = "virtual:manual";
const pagePrefix = `${name}/page/`;

const asModule = (value: unknown): string =>
  `export default JSON.parse(${JSON.stringify(JSON.stringify(value))});`;

function contentsModule(): string {
  const loaders = documentPaths().map((path) => {
    const source = pagePrefix + path.replace(/\.md$/, "");
    return `[${JSON.stringify(idOf(path))}, () => import(${JSON.stringify(source)})]`;
  });
  return `export const chapters = ${JSON.stringify(chaptersOf(readDocuments()))};
export const pages = new Map([${loaders.join(", ")}]);`;
}

/** Offers the manual's contents, each of its pages, and the text to search, as a module each. */
export function manualPages(): Plugin {
  return {
    name: "manual-pages",
    resolveId: (id) => (id.startsWith(name) ? `\0${id}` : undefined),
    load(resolved) {
      if (!resolved.startsWith(`\0${name}`)) return undefined;
      const id = resolved.slice(1);
      if (id === name) return contentsModule();
      if (id === `${name}/sections`) return asModule(readDocuments().flatMap(sectionsOf));
      const paths = documentPaths();
      const path = paths.find((one) => `${id}.md` === pagePrefix + one);
      if (!path) return undefined;
      return asModule(render(parseDocument(path, readFileSync(root + path, "utf8")), paths));
    },
    configureServer({ watcher, moduleGraph, ws }) {
      watcher.add([`${root}docs`, ...documentPaths().map((path) => root + path)]);
      watcher.on("all", (_, file) => {
        if (!file.endsWith(".md")) return;
        for (const [id, module] of moduleGraph.idToModuleMap)
          if (id.startsWith(`\0${name}`)) moduleGraph.invalidateModule(module);
        ws.send({ type: "full-reload" });
      });
    },
  };
}
