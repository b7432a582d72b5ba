import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import GithubSlugger from "github-slugger";
import { marked, type MarkedToken, type Token } from "marked";

export const root = fileURLToPath(new URL("../../", import.meta.url));

/** A Markdown file. Its path is from the repository's root. */
export interface Document {
  path: string;
  tokens: MarkedToken[];
  /** Each heading's anchor, as GitHub makes it. */
  anchors: Map<Token, string>;
}

/** With no extension in use, marked gives only tokens of its own. */
export function known(tokens: readonly Token[] = []): MarkedToken[] {
  return tokens.filter((token): token is MarkedToken => typeof token.type === "string");
}

export function childrenOf(token: MarkedToken): MarkedToken[] {
  if (token.type === "list") return token.items;
  if (token.type === "table")
    return [token.header, ...token.rows].flat().flatMap((cell) => known(cell.tokens));
  return "tokens" in token ? known(token.tokens) : [];
}

export function descendantsOf(tokens: readonly MarkedToken[]): MarkedToken[] {
  return tokens.flatMap((token) => [token, ...descendantsOf(childrenOf(token))]);
}

/** The words of a token, without their marks. */
export function plainText(token: MarkedToken): string {
  if (token.type === "html" || token.type === "image") return "";
  if (token.type === "table") {
    const cells = token.rows.flat().map((cell) => known(cell.tokens).map(plainText).join(""));
    return cells.filter(Boolean).join(" · ");
  }
  const children = childrenOf(token);
  if (children.length > 0) return children.map(plainText).join(token.type === "list" ? " " : "");
  return "text" in token ? token.text : " ";
}

export function parseDocument(path: string, text: string): Document {
  const tokens = known(marked.lexer(text));
  const slugger = new GithubSlugger();
  const headings = descendantsOf(tokens).filter(({ type }) => type === "heading");
  return {
    path,
    tokens,
    anchors: new Map(headings.map((one) => [one, slugger.slug(plainText(one))])),
  };
}

export function documentPaths(): string[] {
  const pages = readdirSync(`${root}docs`, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`);
  const beside = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md"];
  return [...beside.filter((path) => existsSync(root + path)), ...pages.toSorted()];
}

export function readDocuments(): Document[] {
  return documentPaths().map((path) => parseDocument(path, readFileSync(root + path, "utf8")));
}

export interface Target {
  path: string;
  anchor: string | undefined;
}

/** Where a link in a file leads, or undefined if that is outside the repository. */
export function targetOf(href: string, from: string): Target | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(href)) return undefined;
  const [file = "", anchor] = href.split("#").map(decodeURIComponent);
  const path = file === "" ? from : posix.join(posix.dirname(from), file);
  return { path: path.replace(/\/$/, ""), anchor };
}
