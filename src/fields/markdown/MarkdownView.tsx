"use client";

import { characterEntitiesHtml4 } from "character-entities-html4";
import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { createElement, Fragment, useMemo, type ReactNode } from "react";
import { getOwn } from "../../base/objects.js";
import { Link } from "../../ui/Link.js";
import { useTableElements } from "../../ui/tableElements.js";
import { isSafeLink } from "../../values/addresses.js";
import { Picture } from "../Picture.js";

// Tokens become React elements, and never an HTML string, so no text can become markup.

/** The lexer reads numbered characters, and leaves named ones to whatever renders. */
function decode(text: string): string {
  return text.replace(/&(\w+);/g, (written, name: string) => {
    const character = name === "apos" ? "'" : getOwn(characterEntitiesHtml4, name);
    return typeof character === "string" ? character : written;
  });
}

const knownTypes =
  /^(space|def|text|escape|html|br|hr|strong|em|del|blockquote|paragraph|heading|codespan|code|list|list_item|checkbox|link|image|table)$/;

function isKnown(token: Token): token is MarkedToken {
  return knownTypes.test(token.type);
}

/** A kind of token that a later release of marked adds is shown as it was written. */
function drawAll(tokens: readonly Token[]): ReactNode {
  return tokens.map((token, index) => (
    <Fragment key={index}>{isKnown(token) ? draw(token) : token.raw}</Fragment>
  ));
}

function drawLink({ href, title, tokens }: Tokens.Link): ReactNode {
  const address = decode(href);
  if (!isSafeLink(address)) return drawAll(tokens);
  return (
    <Link href={address} title={title ? decode(title) : undefined} target="_blank" rel="noreferrer">
      {drawAll(tokens)}
    </Link>
  );
}

function drawList({ ordered, start, items }: Tokens.List): ReactNode {
  if (!ordered) return <ul>{drawAll(items)}</ul>;
  return <ol start={start === "" ? undefined : start}>{drawAll(items)}</ol>;
}

function MarkdownTable({ header, rows }: Pick<Tokens.Table, "header" | "rows">): ReactNode {
  const { Table, TableHead, TableBody, TableRow, TableHeaderCell, TableCell } = useTableElements();
  return (
    // What scrolls sideways must be within reach of the keyboard.
    <div className="ft-markdown-table" tabIndex={0}>
      <Table>
        <TableHead>
          <TableRow>
            {header.map(({ tokens, align }, index) => (
              <TableHeaderCell key={index} scope="col" data-align={align ?? undefined}>
                {drawAll(tokens)}
              </TableHeaderCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.map((cells, row) => (
            <TableRow key={row}>
              {cells.map(({ tokens, align }, index) => (
                <TableCell key={index} data-align={align ?? undefined}>
                  {drawAll(tokens)}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </div>
  );
}

function draw(token: MarkedToken): ReactNode {
  switch (token.type) {
    case "space":
    case "def":
      return null;
    case "text":
      return token.tokens ? drawAll(token.tokens) : decode(token.text);
    case "escape":
      return token.text;
    case "html":
      return token.block ? <p className="ft-markdown-source">{token.text}</p> : token.text;
    case "br":
    case "hr":
      return createElement(token.type);
    case "strong":
    case "em":
    case "del":
      return createElement(token.type, null, drawAll(token.tokens));
    case "blockquote":
      return <blockquote>{drawAll(token.tokens)}</blockquote>;
    case "paragraph":
      return <p>{drawAll(token.tokens)}</p>;
    case "heading":
      // The first two levels are the page's own.
      return createElement(`h${Math.min(token.depth + 2, 6)}`, null, drawAll(token.tokens));
    case "codespan":
      return <code>{token.text}</code>;
    case "code":
      return <pre dir="ltr">{token.text}</pre>;
    case "list":
      return drawList(token);
    case "list_item":
      return <li>{drawAll(token.tokens)}</li>;
    case "checkbox":
      return token.checked ? "☑ " : "☐ ";
    case "link":
      return drawLink(token);
    case "image":
      return (
        <Picture
          className="ft-markdown-image"
          address={decode(token.href)}
          alt={decode(token.text) || undefined}
        />
      );
    case "table":
      return <MarkdownTable header={token.header} rows={token.rows} />;
  }
}

export default function MarkdownView({ text }: { text: string }): ReactNode {
  return useMemo(() => {
    try {
      // Options of its own keep out any extension that the app has given its copy of marked.
      return drawAll(Lexer.lex(text, { gfm: true }));
    } catch {
      // Thousands of nested quotes overflow the stack.
      return <p className="ft-markdown-source">{text}</p>;
    }
  }, [text]);
}
