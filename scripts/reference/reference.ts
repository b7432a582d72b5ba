import type { Node } from "ts-morph";
import { Entries } from "./Entries.js";
import { kindOf, kinds } from "./kinds.js";
import { blocks, code, table } from "./markdown.js";
import { pageOf, pages, type Page } from "./pages.js";
import { printSettings } from "./settings.js";
import { readExports, type Export } from "./source.js";
import { Tables } from "./Tables.js";

export const folder = "docs/reference";

const notice = "<!-- Written from the source by `npm run generate`. Edit the comments there. -->";

function exportsOn(page: Page, exports: readonly Export[]): Export[] {
  const rank = ({ name }: Export): number =>
    page.first.includes(name) ? page.first.indexOf(name) : page.first.length;
  return exports
    .filter((one) => pageOf(one) === page)
    .toSorted(
      (a, b) =>
        kinds.indexOf(kindOf(a)) - kinds.indexOf(kindOf(b)) ||
        rank(a) - rank(b) ||
        a.name.localeCompare(b.name, "en"),
    );
}

function printCatalogues(catalogues: ReadonlyMap<string, Node>, tables: Tables): string {
  const entries = [...catalogues].map(([name, declaration]) =>
    blocks(
      `### ${name}`,
      `The default export of ${code(`formtable/locales/${name}`)}. ${tables.describe(declaration)}`,
    ),
  );
  const use = "Pass one as `messages` to [`FormtableProvider`](components.md#formtableprovider).";
  return blocks("## Locales", use, ...entries);
}

function printExports(page: Page, exports: Export[], entries: Entries): string {
  const sections = kinds.map((kind) => {
    const own = exports.filter((one) => kindOf(one) === kind);
    return own.length > 0 && blocks(`## ${kind}`, ...own.map((one) => entries.exported(one)));
  });
  const guide = `To learn it, start with [the guide](../${page.guide}).`;
  return blocks(`# ${page.title} reference`, `${page.summary} ${guide}`, ...sections);
}

/** The types that the page mentioned first. Printing one may mention more. */
function printRelated(tables: Tables, entries: Entries, printed: Set<Node>): string {
  const texts: string[] = [];
  for (const declaration of tables.related) {
    if (!printed.has(declaration)) texts.push(entries.related(declaration));
    printed.add(declaration);
  }
  const note = "These appear in the types above, and can't be imported by name.";
  return texts.length === 0 ? "" : blocks("## Related types", note, ...texts.toSorted());
}

function printIndex(
  exports: readonly Export[],
  tables: Tables,
  entries: Entries,
  locales: string[],
): string {
  const firstSentence = (text: string): string => text.split(/(?<=\.)\s+(?=[A-Z`])/)[0] ?? "";
  const sections = pages.map((page) => {
    const rows = exportsOn(page, exports).map((one) => [
      tables.links.to(one.declaration, code(one.name)),
      one.entryPoints.map(code).join(", "),
      firstSentence(entries.description(one)).replace(", which are listed there", ""),
    ]);
    return blocks(`## ${page.title}`, table(["Export", "From", "What it is"], rows));
  });
  const contents = [
    ...pages.map(({ title, file, summary }) => [`[${title}](${file})`, summary]),
    ["[Settings](settings.md)", "Every setting of a field config, and every hint."],
  ];
  const catalogues = locales.map((name) => `[${code(name)}](kits.md#${name})`).join(", ");
  return blocks(
    "# Reference",
    "Every export, prop and setting, with its type and its default.",
    table(["Page", "Lists"], contents),
    ...sections,
    `The catalogues are the default exports of \`formtable/locales/…\`: ${catalogues}.`,
  );
}

export interface Reference {
  files: { path: string; text: string }[];
  /** Each export, prop or key that has no description. */
  undescribed: string[];
}

export function generateReference(): Reference {
  const { exports, catalogues } = readExports();
  const tables = new Tables(exports);
  const entries = new Entries(exports, tables);
  const printed = new Set<Node>();
  const drafts = new Map<string, string>();
  for (const page of pages) {
    const text = blocks(
      printExports(page, exportsOn(page, exports), entries),
      page.file === "kits.md" && printCatalogues(catalogues, tables),
      printRelated(tables, entries, printed),
    );
    drafts.set(page.file, tables.links.readAnchors(page.file, text));
  }
  drafts.set("README.md", printIndex(exports, tables, entries, [...catalogues.keys()]));
  drafts.set("settings.md", printSettings());
  const files = [...drafts].map(([file, text]) => ({
    path: `${folder}/${file}`,
    text: `${blocks(notice, tables.links.fillIn(file, text))}\n`,
  }));
  return { files, undescribed: [...tables.undescribed].toSorted() };
}
