import type { MarkedToken } from "marked";
import { manualHash } from "../../playground/manual/address.js";
import type { Chapter, Entry, Section } from "../../playground/manual/content.js";
import { descendantsOf, plainText, targetOf, type Document } from "./documents.js";
import { idOf } from "./render.js";

const contentsPath = "docs/README.md";

function titleOf({ path, tokens }: Document): string {
  const heading = tokens.find(({ type }) => type === "heading");
  if (path === "README.md") return "Introduction";
  return heading ? plainText(heading) : path;
}

/** The pages that some tokens link to as a whole, with the words of the first link to each. */
function pagesLinked(tokens: MarkedToken[], from: string): Map<string, string> {
  const linked = new Map<string, string>();
  for (const token of descendantsOf(tokens)) {
    const target = token.type === "link" ? targetOf(token.href, from) : undefined;
    if (target && !target.anchor && !linked.has(target.path))
      linked.set(target.path, plainText(token));
  }
  return linked;
}

/** The contents page's headings, each with the pages under it. No page is left out. */
export function chaptersOf(documents: readonly Document[]): Chapter[] {
  const unlisted = new Map(documents.map((document) => [document.path, document]));

  function take([path, title]: readonly [string, string?]): Entry[] {
    const document = unlisted.get(path);
    if (!document) return [];
    unlisted.delete(path);
    const folder = /^(docs\/.+\/)README\.md$/.exec(path)?.[1];
    const linked = folder ? [...pagesLinked(document.tokens, path)] : [];
    const below = linked.filter(([other]) => folder && other.startsWith(folder)).flatMap(take);
    return [{ id: idOf(path), title: title ?? titleOf(document), below }];
  }

  const tokens = unlisted.get(contentsPath)?.tokens ?? [];
  const first = [...take([contentsPath, "Contents"]), ...take(["README.md"])];
  const chapters: Chapter[] = [{ title: "Start", entries: first }];
  for (const token of tokens) {
    if (token.type === "heading" && token.depth === 2)
      chapters.push({ title: plainText(token), entries: [] });
    else if (token.type === "list" || token.type === "table")
      chapters.at(-1)?.entries.push(...[...pagesLinked([token], contentsPath)].flatMap(take));
  }
  chapters.push({ title: "More", entries: [...unlisted.keys()].flatMap((path) => take([path])) });
  return chapters.filter(({ entries }) => entries.length > 0);
}

/** What a search looks through. A folder's index only repeats its pages, and is left out. */
export function sectionsOf(document: Document): Section[] {
  if (document.path.endsWith("/README.md")) return [];
  const sections: Section[] = [];
  const page = titleOf(document);
  for (const token of document.tokens) {
    const last = sections.at(-1);
    if (token.type === "heading") {
      const href = manualHash(idOf(document.path), last && document.anchors.get(token));
      sections.push({ href, page, heading: plainText(token), text: "" });
    } else if (last) last.text = `${last.text} ${plainText(token)}`.replace(/\s+/g, " ").trim();
  }
  return sections;
}
