import { nameToPath } from "../../../base/path.js";
import { fieldAt } from "../../../schema/model/fields.js";
import type { Filter, Sort } from "../../query.js";
import type { CallOptions } from "../provider.js";
import type { Paging } from "./paging.js";

/** Says a query in one server's words. Each part is undefined where the server has none for it. */
export interface Dialect<Part> {
  sort: (sort: readonly Sort[]) => Part | undefined;
  search: (text: string) => Part | undefined;
  filter: (key: string, filter: Filter) => Part | undefined;
  /** Reads the rows that `parts` describe. */
  open: (parts: Part[]) => Paging;
  /** The server refuses what it doesn't know, so its rows are checked but it is never probed. */
  isStrict?: boolean;
}

/** One thing that a query asks of a server. */
export type Clause =
  | { kind: "filter"; key: string; filter: Filter }
  | { kind: "sort"; sort: readonly Sort[] }
  | { kind: "search"; text: string };

export function toPart<Part>(dialect: Dialect<Part>, clause: Clause): Part | undefined {
  if (clause.kind === "filter") return dialect.filter(clause.key, clause.filter);
  return clause.kind === "sort" ? dialect.sort(clause.sort) : dialect.search(clause.text);
}

/** Opens the rows that the clauses describe, leaving out those that the server has no words for. */
export function openClauses<Part>(dialect: Dialect<Part>, clauses: readonly Clause[]): Paging {
  const parts = clauses.map((clause) => toPart(dialect, clause));
  return dialect.open(parts.filter((part) => part !== undefined));
}

export function holdsList(key: string, options: CallOptions | undefined): boolean {
  const node = options?.model && fieldAt(options.model.root, nameToPath(key))?.node;
  return node?.kind === "list" || (node?.kind === "scalar" && node.multiple);
}

export function isPrimitive(value: unknown): value is string | number | boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}
