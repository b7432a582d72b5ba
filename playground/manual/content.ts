import type { Shared } from "../storage/shareLink.js";

// What the build makes of the manual's Markdown. It is data, so no HTML is ever set from a string.

export type Content = string | Markup | Heading | Picture | Code | Table;

export interface Markup {
  kind: "markup";
  tag:
    | "p"
    | "ul"
    | "ol"
    | "li"
    | "blockquote"
    | "strong"
    | "em"
    | "del"
    | "code"
    | "span"
    | "a"
    | "hr"
    | "br";
  attributes?: { href?: string; className?: string; start?: number };
  children: Content[];
}

export interface Heading {
  kind: "heading";
  depth: number;
  anchor: string;
  text: string;
  children: Content[];
}

export interface Picture {
  kind: "picture";
  /** From the repository's root. */
  path: string;
  alt: string;
  width?: number;
  height?: number;
}

export interface Code {
  kind: "code";
  text: string;
  children: Content[];
  /** The schema in it, if the editor can open that. */
  sample?: Shared;
}

export interface Table {
  kind: "table";
  header: Content[][];
  /** The header as plain text, for a screen on which the cells of a row stack. */
  labels: string[];
  rows: Content[][][];
}

export interface Entry {
  /** The page's part of its address, such as "recipes/testing". The contents page has "". */
  id: string;
  title: string;
  /** The other pages of its folder, where the contents name only the folder's index. */
  below: Entry[];
}

export interface Chapter {
  title: string;
  entries: Entry[];
}

/** What stands under one heading. */
export interface Section {
  href: string;
  page: string;
  heading: string;
  text: string;
}
