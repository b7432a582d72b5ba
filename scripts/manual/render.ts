import { existsSync, readFileSync } from "node:fs";
import type { MarkedToken, Token } from "marked";
import { manualHash } from "../../playground/manual/address.js";
import type { Content, Markup, Picture } from "../../playground/manual/content.js";
import { known, plainText, root, targetOf, type Document } from "./documents.js";
import { highlight } from "./highlight.js";
import { sampleIn } from "./samples.js";

/** A page's part of its address. A folder's README stands for the folder. */
export function idOf(path: string): string {
  if (path === "README.md") return "introduction";
  return path
    .replace(/^docs\//, "")
    .replace(/\/?README\.md$|\.md$/, "")
    .toLowerCase();
}

/** With its size known, a picture that loads late doesn't push a heading out of view. */
function sizeOf(path: string): Pick<Picture, "width" | "height"> {
  if (!path.endsWith(".png") || !existsSync(root + path)) return {};
  const bytes = readFileSync(root + path);
  return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
}

export function render(document: Document, paths: readonly string[]): Content[] {
  const all = (tokens: readonly Token[] | undefined): Content[] => known(tokens).flatMap(one);
  const markup = (
    tag: Markup["tag"],
    children: Content[],
    attributes?: Markup["attributes"],
  ): Content[] => [{ kind: "markup", tag, attributes, children }];

  function link(href: string, children: Content[]): Content[] {
    const target = targetOf(href, document.path);
    if (!target) return markup("a", children, { href });
    // The playground holds no other file of the repository.
    if (!paths.includes(target.path)) return children;
    return markup("a", children, { href: manualHash(idOf(target.path), target.anchor) });
  }

  function one(token: MarkedToken): Content[] {
    switch (token.type) {
      case "heading": {
        const { depth, tokens } = token;
        const anchor = document.anchors.get(token) ?? "";
        return [{ kind: "heading", depth, anchor, text: plainText(token), children: all(tokens) }];
      }
      case "code": {
        const { text, lang = "" } = token;
        return [
          { kind: "code", text, children: highlight(text, lang), sample: sampleIn(text, lang) },
        ];
      }
      case "table": {
        const header = token.header.map((cell) => all(cell.tokens));
        const labels = token.header.map((cell) => known(cell.tokens).map(plainText).join(""));
        const rows = token.rows.map((row) => row.map((cell) => all(cell.tokens)));
        return [{ kind: "table", header, labels, rows }];
      }
      case "image": {
        const path = targetOf(token.href, document.path)?.path;
        return path ? [{ kind: "picture", path, alt: token.text, ...sizeOf(path) }] : [token.text];
      }
      case "link":
        return link(token.href, all(token.tokens));
      case "list":
        return token.ordered
          ? markup("ol", all(token.items), { start: token.start || 1 })
          : markup("ul", all(token.items));
      case "list_item":
        return markup("li", all(token.tokens));
      case "paragraph":
        return markup("p", all(token.tokens));
      case "blockquote":
      case "strong":
      case "em":
      case "del":
        return markup(token.type, all(token.tokens));
      case "hr":
      case "br":
        return markup(token.type, []);
      case "codespan":
        return markup("code", [token.text]);
      case "text":
        return token.tokens ? all(token.tokens) : [token.text];
      case "escape":
        return [token.text];
      case "html":
        return token.text.startsWith("<!--") ? [] : [token.text];
      case "checkbox":
        return [token.raw];
      case "def":
      case "space":
        return [];
    }
  }

  return all(document.tokens);
}
