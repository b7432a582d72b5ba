import { isEqual } from "../../../base/equality.js";
import { nameReader } from "../../engine/reader.js";
import { plainText } from "../../engine/sortKey.js";
import type { Filter, Sort } from "../../query.js";
import { hasFailedWith } from "../errors.js";
import { identifierOf, type CallOptions, type DataRecord, type ListResult } from "../provider.js";
import { toPart, type Clause, type Dialect } from "./dialect.js";
import { haveSameRows, rowKey } from "./paging.js";
import { excludingFilters, includingFilters, nonsense } from "./probeFilters.js";
import type { RowWindow } from "./readWindow.js";
import { isAlike, mayMatch, orderOf, runsOf, showsSearch } from "./rowChecks.js";

export interface Answer extends ListResult {
  clauses: readonly Clause[];
  /** Where probes look: at the answer's rows, or at the first of them. */
  window: RowWindow;
}

export interface CheckContext<Part> {
  dialect: Dialect<Part>;
  read: (clauses: readonly Clause[], window: RowWindow) => Promise<ListResult>;
  /** Names what earlier probes have shown to work. */
  applied: Set<string>;
  options: CallOptions;
}

type FilterClause = Clause & { kind: "filter" };

function shapeOf(filter: Filter): string {
  if (filter.op === "range") return `range ${filter.min !== undefined} ${filter.max !== undefined}`;
  return filter.op === "anyOf" ? `anyOf ${filter.values.length > 1}` : filter.op;
}

/**
 * Finds the clauses that a server's answer doesn't bear out. Servers skip a parameter that they
 * don't know, read only the last of several values, or take it for a field and find nothing. Where
 * the rows leave doubt, the server is probed with a question whose answer is known.
 */
export class AnswerCheck<Part> {
  private readonly answer: Answer;
  private readonly context: CheckContext<Part>;
  private readonly identifier: string;
  private samples: Promise<ListResult> | undefined;

  constructor(answer: Answer, context: CheckContext<Part>) {
    this.answer = answer;
    this.context = context;
    this.identifier = identifierOf(context.options);
  }

  async findUnapplied(): Promise<Clause[]> {
    const { rows, clauses } = this.answer;
    // A list of bare ids says nothing of its records.
    const areBare = rows.every((row) => Object.keys(row).join() === this.identifier);
    if (rows.length > 0 && areBare) return [];
    const unapplied: Clause[] = [];
    for (const clause of clauses) {
      if (!(await this.isApplied(clause))) unapplied.push(clause);
    }
    return unapplied;
  }

  /** No more than the server has given, so that a probe is never refused for its size. */
  private get fewRows(): RowWindow {
    return { offset: 0, count: Math.min(this.answer.window.count, 10) };
  }

  private get isEntire(): boolean {
    const { rows, total, isLowerBound } = this.answer;
    return rows.length === total && !isLowerBound;
  }

  private async isApplied(clause: Clause): Promise<boolean> {
    const isEmpty = this.answer.rows.length === 0;
    switch (clause.kind) {
      case "filter":
        return isEmpty ? this.canFilterMatch(clause) : this.isFiltered(clause);
      case "search":
        return isEmpty ? this.canSearchMatch() : this.isSearched(clause.text);
      case "sort":
        return isEmpty || this.isSorted(clause, clause.sort);
    }
  }

  /** Runs a probe, unless it has passed before. One that gives undefined has shown nothing. */
  private async once(name: string, probe: () => Promise<boolean | undefined>): Promise<boolean> {
    const { applied, dialect } = this.context;
    if (dialect.isStrict || applied.has(name)) return true;
    const hasPassed = await probe();
    if (hasPassed) applied.add(name);
    return hasPassed ?? true;
  }

  /** Undefined if the probe can't be said, or is refused, which shows that its parameter is read. */
  private async ask(
    clauses: readonly Clause[],
    window: RowWindow,
  ): Promise<ListResult | undefined> {
    const { dialect, read } = this.context;
    if (clauses.some((clause) => toPart(dialect, clause) === undefined)) return undefined;
    try {
      return await read(clauses, window);
    } catch (error) {
      if (hasFailedWith(error, "invalid")) return undefined;
      throw error;
    }
  }

  /** Asks for the same rows, with one clause changed. */
  private askWith(old: Clause, changed: Clause): Promise<ListResult | undefined> {
    const { clauses, window } = this.answer;
    return this.ask(
      clauses.map((clause) => (clause === old ? changed : clause)),
      window,
    );
  }

  private get probedRows(): DataRecord[] {
    return this.answer.rows.slice(0, this.answer.window.count);
  }

  private keysOf(rows: readonly DataRecord[]): string[] {
    return rows.map((row) => rowKey(row, this.identifier));
  }

  private async isFiltered(clause: FilterClause): Promise<boolean> {
    const { key, filter } = clause;
    const { rows } = this.answer;
    const { options } = this.context;
    const held = rows.map(nameReader(key));
    const doAllMatch = rows.every((row) => mayMatch(row, [key, filter], options));
    // A server may rightly filter by a field that its list leaves out.
    const isUnseen = held.every((value) => value === undefined);
    if (!doAllMatch && !isUnseen) return false;
    if (!(await this.readsEachValue(clause, held))) return false;
    if (doAllMatch && this.isEntire) return true;
    return this.once(`excludes ${shapeOf(filter)} ${key}`, async () => {
      const shown = new Set(this.keysOf(rows));
      for (const probe of excludingFilters([key, filter], held, options)) {
        const found = (await this.askWith(clause, { ...clause, filter: probe }))?.rows ?? [];
        const isLeftIn = (row: DataRecord): boolean =>
          !mayMatch(row, [key, probe], options) &&
          (!isUnseen || shown.has(rowKey(row, this.identifier)));
        if (found.some(isLeftIn)) return false;
      }
      return true;
    });
  }

  /** A server that reads only one of several values gives other rows when they are turned round. */
  private async readsEachValue(clause: FilterClause, held: readonly unknown[]): Promise<boolean> {
    const { key, filter } = clause;
    if (filter.op !== "anyOf" || filter.values.length < 2) return true;
    const isSharedByAll = (wanted: unknown): boolean => held.every((one) => isAlike(one, wanted));
    if (!filter.values.some(isSharedByAll)) return true;
    return this.once(`each value ${key}`, async () => {
      const turned = { ...filter, values: filter.values.toReversed() };
      const found = await this.askWith(clause, { ...clause, filter: turned });
      return found && haveSameRows(found.rows, this.probedRows, this.identifier);
    });
  }

  private async sampleRows(): Promise<DataRecord[]> {
    return (await (this.samples ??= this.context.read([], this.fewRows))).rows;
  }

  private canFilterMatch(clause: FilterClause): Promise<boolean> {
    const { key, filter } = clause;
    return this.once(`includes ${shapeOf(filter)} ${key}`, async () => {
      const read = nameReader(key);
      const values = (await this.sampleRows()).map(read);
      const held = values.find((value) => includingFilters(filter, value).length > 0);
      const probes = values.length === 0 ? [] : includingFilters(filter, held);
      const isFound = (row: DataRecord): boolean =>
        filter.op !== "anyOf" || isAlike(read(row), [held].flat()[0]);
      for (const probe of probes) {
        const found = await this.ask([{ ...clause, filter: probe }], this.fewRows);
        if (found && !found.rows.some(isFound)) return false;
      }
      return probes.length === 0 ? undefined : true;
    });
  }

  private async isSearched(text: string): Promise<boolean> {
    const { rows } = this.answer;
    if (this.isEntire && rows.every((row) => showsSearch(row, text))) return true;
    return this.once("search excludes", async () => {
      // The sort is left out, since a server may order its ties anew each time.
      const others = this.answer.clauses.filter(({ kind }) => kind === "filter");
      const found = await this.ask([...others, { kind: "search", text: nonsense }], this.fewRows);
      if (!found || found.rows.length === 0) return true;
      // A search by likeness finds something for any text, but not the same rows.
      const unsearched = this.keysOf((await this.context.read(others, this.fewRows)).rows);
      const shared = this.keysOf(found.rows).filter((key) => unsearched.includes(key));
      return shared.length * 2 < Math.min(found.rows.length, unsearched.length);
    });
  }

  private async canSearchMatch(): Promise<boolean> {
    // Only a schema says that the records have text to be found.
    if (!this.context.options.model) return true;
    return this.once("search includes", async () => {
      const [sample] = await this.sampleRows();
      const texts = Object.values(sample ?? {}).filter((value) => typeof value === "string");
      const words = texts.flatMap((text) => /\p{L}{3,}/u.exec(text)?.[0] ?? []).slice(0, 4);
      for (const text of words) {
        if ((await this.ask([{ kind: "search", text }], this.fewRows))?.rows.length !== 0)
          return true;
      }
      return words.length === 0 ? undefined : false;
    });
  }

  private async isSorted(clause: Clause, sorts: readonly Sort[]): Promise<boolean> {
    const { options } = this.context;
    for (const [index, sort] of sorts.entries()) {
      const runs = runsOf(this.answer.rows, sorts, index);
      const order = orderOf(runs, sort, options);
      if (order === "unordered") return false;
      const matters =
        index === 0 || runs.some((run) => new Set(run.map((value) => plainText(value))).size > 1);
      if (!matters || (order === "ordered" && this.isEntire)) continue;
      const probe = (): Promise<boolean> => this.turnsRound(clause, sorts, index, sort);
      if (!(await this.once(`sort ${index} ${sort.columnKey}`, probe))) return false;
    }
    return true;
  }

  /** Whether other values come when one sort key is turned round. Other rows may only be ties. */
  private async turnsRound(
    clause: Clause,
    sorts: readonly Sort[],
    index: number,
    sort: Sort,
  ): Promise<boolean> {
    const { clauses, rows } = this.answer;
    // The middle of a list may hold the same values both ways, but its start doesn't.
    const window = index === 0 ? this.fewRows : this.answer.window;
    const isElsewhere = window.offset !== this.answer.window.offset;
    const usual = isElsewhere
      ? (await this.context.read(clauses, window)).rows
      : rows.slice(0, window.count);
    const turned = { ...sort, ascending: !sort.ascending };
    const probe: Clause = { kind: "sort", sort: sorts.with(index, turned) };
    const found = await this.ask(clauses.with(clauses.indexOf(clause), probe), window);
    if (!found) return true;
    const runs = runsOf(found.rows, probe.sort, index);
    if (orderOf(runs, turned, this.context.options) === "unordered") return false;
    return !isEqual(runs, runsOf(usual, sorts, index));
  }
}
