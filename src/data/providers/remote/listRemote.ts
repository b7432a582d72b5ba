import type { Query } from "../../query.js";
import { hasFailedWith } from "../errors.js";
import { identifierOf, type DataRecord, type ListResult, type ReadOptions } from "../provider.js";
import { queryRecords } from "../queryRecords.js";
import { sleep, waitingOutThrottle } from "../throttling.js";
import { AnswerCheck, type Answer } from "./AnswerCheck.js";
import { openClauses, toPart, type Clause, type Dialect } from "./dialect.js";
import type { ListMemory } from "./ListMemory.js";
import { haveSameRows, rowKey, type Paging } from "./paging.js";
import { readWhole } from "./readWhole.js";
import { readWindow, type RowWindow } from "./readWindow.js";
import { isEqual } from "../../../base/equality.js";
import { nameReader } from "../../engine/reader.js";

export interface LocalLimit {
  /**
   * A sort, search or filter that the server can't apply is applied in the browser, to at most
   * this many records. Past it, the list fails rather than show wrong rows. @default 10000
   */
  localLimit?: number;
}

export interface ListOptions extends ReadOptions, LocalLimit {
  memory: ListMemory;
}

export const defaultLocalLimit = 10_000;

function toClauses({ filters = {}, sort = [], search = "" }: Query): Clause[] {
  const clauses = Object.entries(filters)
    .filter(([, filter]) => filter.op !== "anyOf" || filter.values.length > 0)
    .map(([key, filter]): Clause => ({ kind: "filter", key, filter }));
  if (sort.length > 0) clauses.push({ kind: "sort", sort });
  if (search.trim() !== "") clauses.push({ kind: "search", text: search.trim() });
  return clauses;
}

export function fromClauses(clauses: readonly Clause[]): Query {
  const filters = clauses.flatMap((clause) =>
    clause.kind === "filter" ? [[clause.key, clause.filter] as const] : [],
  );
  const sort = clauses.flatMap((clause) => (clause.kind === "sort" ? clause.sort : []));
  const search = clauses.find((clause) => clause.kind === "search")?.text;
  return {
    ...(filters.length > 0 && { filters: Object.fromEntries(filters) }),
    ...(sort.length > 0 && { sort }),
    ...(search !== undefined && { search }),
  };
}

/** A list may take many requests, and would never finish if each 429 started it anew. */
function patiently(paging: Paging, signal: AbortSignal | undefined): Paging {
  const wait = (delay: number): Promise<void> => sleep(delay, signal);
  return {
    ...paging,
    read: (page, size) => waitingOutThrottle(() => paging.read(page, size), wait),
  };
}

/**
 * Answers a query with the server's help. Whatever the server has no words for, or turns out not
 * to apply, is done here on all the rows that the rest of the query leaves.
 */
export async function listRemote<Part>(
  dialect: Dialect<Part>,
  query: Query,
  options: ListOptions,
): Promise<ListResult> {
  const { page = 1, perPage } = query;
  const { memory, signal, localLimit = defaultLocalLimit } = options;
  const identifier = identifierOf(options);
  const firstRows = { offset: 0, count: Math.min(perPage ?? 10, 10) };
  const asked = toClauses(query);
  const open = (clauses: readonly Clause[]): Paging =>
    patiently({ memory, ...openClauses(dialect, clauses) }, signal);

  function read(clauses: readonly Clause[], window: RowWindow): Promise<ListResult> {
    const readers = (fromClauses(clauses).sort ?? []).map(({ columnKey }) => nameReader(columnKey));
    const sortValues = (rows: readonly DataRecord[]): unknown =>
      readers.map((each) => rows.map(each));
    async function isRepeat(
      first: readonly DataRecord[],
      later: readonly DataRecord[],
    ): Promise<boolean> {
      if (readers.length === 0 || !isEqual(sortValues(first), sortValues(later))) return false;
      const unsorted = open(clauses.filter(({ kind }) => kind !== "sort"));
      const { rows } = await unsorted.read(1, first.length);
      return haveSameRows(rows, (await unsorted.read(2, first.length)).rows, identifier);
    }
    return readWindow(open(clauses), window, { identifier, isRepeat });
  }

  async function withoutUnapplied(answer: Answer): Promise<Clause[]> {
    const check = new AnswerCheck(answer, { dialect, read, applied: memory.applied, options });
    const unapplied = await check.findUnapplied();
    return answer.clauses.filter((clause) => !unapplied.includes(clause));
  }

  /** Django REST Framework's cursor never reaches the rows that sort last as null. In reverse, they come first. */
  async function missesEmptyRows(clauses: Clause[], rows: readonly DataRecord[]): Promise<boolean> {
    const [first] = fromClauses(clauses).sort ?? [];
    if (!first || !open(clauses).isByCursor) return false;
    const turned: Clause = { kind: "sort", sort: [{ ...first, ascending: !first.ascending }] };
    const others = clauses.filter(({ kind }) => kind !== "sort");
    const found = await read([...others, turned], firstRows).catch((error: unknown) => {
      if (!hasFailedWith(error, "invalid")) throw error;
    });
    const keys = new Set(rows.map((row) => rowKey(row, identifier)));
    return found?.rows.some((row) => !keys.has(rowKey(row, identifier))) ?? false;
  }

  let sent = asked.filter((clause) => toPart(dialect, clause) !== undefined);
  if (perPage !== undefined && sent.length === asked.length) {
    const window = { offset: (page - 1) * perPage, count: perPage };
    const result = await read(sent, window);
    // A page past the end has a total that only the first page can bear out.
    const isPastEnd = result.rows.length === 0 && page > 1 && sent.length > 0;
    const evidence = isPastEnd
      ? { ...(await read(sent, firstRows)), window: firstRows }
      : { ...result, window };
    sent = await withoutUnapplied({ ...evidence, clauses: sent });
    const keys = new Set(result.rows.map((row) => rowKey(row, identifier)));
    const hasRepeats =
      keys.size < result.rows.length && result.rows.every((row) => identifier in row);
    if (sent.length === asked.length && !hasRepeats) return result;
  }

  for (;;) {
    const unsorted = sent.filter(({ kind }) => kind !== "sort");
    const byId: Clause = { kind: "sort", sort: [{ columnKey: identifier, ascending: true }] };
    const { rows, isUntied } = await readWhole(open(sent), {
      identifier,
      limit: perPage === undefined && sent.length === asked.length ? undefined : localLimit,
      openUntied: () => open([...unsorted, byId]),
    });
    const clauses = isUntied ? unsorted : sent;
    if (await missesEmptyRows(clauses, rows)) {
      sent = unsorted;
      continue;
    }
    const applied = await withoutUnapplied({
      rows,
      total: rows.length,
      clauses,
      window: firstRows,
    });
    const mayLackRows = clauses.some(
      (clause) => clause.kind !== "sort" && !applied.includes(clause),
    );
    if (!mayLackRows) {
      const left = asked.filter((clause) => !applied.includes(clause));
      return queryRecords(rows, { ...fromClauses(left), page, perPage }, options);
    }
    sent = applied;
  }
}
