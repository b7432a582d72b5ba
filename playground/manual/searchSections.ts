import MiniSearch from "minisearch";
import type { Section } from "./content.js";

export interface Hit extends Section {
  /** A line of its text, as what comes before the first word that matches, that word, and the rest. */
  excerpt: [before: string, match: string, after: string];
}

export type FindSections = (query: string) => Hit[];

const mostHits = 12;

/** `onCellEdit` is also found by "cell" and "edit". */
function termsOf(word: string): string[] {
  return [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/)])].map((term) =>
    term.toLowerCase(),
  );
}

function excerptOf(text: string, terms: readonly string[]): Hit["excerpt"] {
  const lower = text.toLowerCase();
  const term = terms.find((one) => lower.includes(one)) ?? "";
  const at = lower.indexOf(term);
  const before = at > 40 ? text.slice(at - 40, at).replace(/^\S*/, "…") : text.slice(0, at);
  const end = at + term.length;
  return [before, text.slice(at, end), text.slice(end, end + 160)];
}

export function indexSections(sections: readonly Section[]): FindSections {
  const index = new MiniSearch<Section>({
    idField: "href",
    fields: ["heading", "page", "text"],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    processTerm: termsOf,
    searchOptions: {
      processTerm: (term) => term.toLowerCase(),
      boost: { heading: 3 },
      combineWith: "AND",
      prefix: true,
      fuzzy: (term) => (term.length > 4 ? 0.2 : false),
      // The reference's entries are short, which would otherwise put them above every guide.
      boostDocument: (href: string) => (href.includes("/reference/") ? 0.5 : 1),
    },
  });
  index.addAll(sections);
  const byHref = new Map(sections.map((section) => [section.href, section]));

  return (query) => {
    const isNamed = ({ heading }: Section): boolean =>
      heading.toLowerCase() === query.trim().toLowerCase();
    return index
      .search(query)
      .flatMap(({ id, terms }) => {
        const section = byHref.get(id);
        return section ? [{ section, terms }] : [];
      })
      .toSorted((a, b) => Number(isNamed(b.section)) - Number(isNamed(a.section)))
      .slice(0, mostHits)
      .map(({ section, terms }) => ({ ...section, excerpt: excerptOf(section.text, terms) }));
  };
}
