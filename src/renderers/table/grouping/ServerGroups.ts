import { isEqual } from "../../../base/equality.js";
import { isEmptyValue } from "../../../data/engine/sortKey.js";
import { splitRows } from "../../../data/engine/splitRows.js";
import { done, finish, type Work } from "../../../data/engine/work.js";
import type { AggregateGroup, AggregateQuery } from "../../../data/query.js";
import type { TableServer } from "../schema/props.js";
import { Group, groupId, type GroupContent, type GroupOrder } from "./Group.js";
import { groupFilters } from "./groupFilters.js";

/** How many of a group's rows are asked for at once. */
const pageSize = 50;

export interface ServerRequest<Row> {
  server: TableServer<Row>;
  query: Omit<AggregateQuery, "groupBy">;
  order: GroupOrder;
  signal: AbortSignal;
  /** Called when rows have arrived, or have failed to. */
  onChange: (groups: ServerGroups<Row>) => void;
}

const pageOf = (offset: number): number => Math.floor(offset / pageSize) + 1;
const pageId = (group: { id: string }, offset: number): string => `${pageOf(offset)} ${group.id}`;

function questionOf({ query, order }: Pick<ServerRequest<never>, "query" | "order">): unknown {
  return [query, order.sort, order.levels.map(({ groupBy }) => groupBy)];
}

/** A server's answer to one query: its groups, and those pages of their rows that have been on screen. */
export class ServerGroups<Row> {
  readonly #request: ServerRequest<Row>;
  readonly #innermost: readonly AggregateGroup[];
  readonly #totals = new Map<string, AggregateGroup["totals"]>();
  /** A list is newer than the aggregate, so its count wins. */
  readonly #counts = new Map<string, number>();
  readonly #status = new Map<string, "loading" | "loaded" | "failed">();
  readonly #pages = new Map<string, readonly Row[]>();

  /** Asks once for each level, since averages can't be added up. Counts can. */
  static async load<Row>(request: ServerRequest<Row>): Promise<ServerGroups<Row>> {
    const { server, query, order, signal } = request;
    const groupBy = order.levels.map(({ columnKey, unit }) =>
      unit ? { columnKey, unit } : columnKey,
    );
    const hasTotals = Object.keys(query.totals ?? {}).length > 0;
    const depths = hasTotals ? groupBy.map((_, index) => index + 1) : [groupBy.length];
    const tiers = await Promise.all(
      depths.map((depth) =>
        server.aggregate({ ...query, groupBy: groupBy.slice(0, depth) }, { signal }),
      ),
    );
    return new ServerGroups(request, tiers);
  }

  private constructor(request: ServerRequest<Row>, tiers: readonly AggregateGroup[][]) {
    const tidy = tiers.map((tier) =>
      tier.map((group) => ({
        ...group,
        keys: group.keys.map((key) => (isEmptyValue(key) ? null : key)),
      })),
    );
    this.#request = request;
    this.#innermost = tidy.at(-1) ?? [];
    for (const { keys, totals } of tidy.flat()) {
      const id = groupId(keys, request.order.levels);
      // SQL keeps "" and NULL apart. They are one group here, whose totals then aren't known.
      this.#totals.set(id, this.#totals.has(id) ? {} : totals);
    }
  }

  answers(request: Pick<ServerRequest<Row>, "query" | "order">): boolean {
    return isEqual(questionOf(this.#request), questionOf(request));
  }

  /** When the same query is asked again, the rows stay on screen until newer ones arrive. */
  inherit(earlier: ServerGroups<Row> | undefined): void {
    if (!earlier?.answers(this.#request)) return;
    for (const [id, rows] of earlier.#pages) {
      if (earlier.#status.has(id)) this.#pages.set(id, rows);
    }
  }

  tree(): Work<Group<Row>> {
    return done(new Group(this.#contentOf(null, this.#innermost, []), this.#request.order));
  }

  statusOf(group: Group<Row>, offset: number): "loading" | "loaded" | "failed" | undefined {
    return this.#status.get(pageId(group, offset));
  }

  /** Loads the page of a group that holds a row. */
  async loadRows(group: Group<Row>, offset: number): Promise<void> {
    const { server, query, order, signal, onChange } = this.#request;
    const id = pageId(group, offset);
    const isRetry = this.#status.has(id);
    this.#status.set(id, "loading");
    if (signal.aborted) return;
    if (isRetry) onChange(this);
    try {
      const filters = groupFilters(group.keys, order.levels, query.filters);
      const paging = { sort: order.sort, page: pageOf(offset), perPage: pageSize };
      const answer = await server.list({ search: query.search, filters, ...paging }, { signal });
      this.#pages.set(id, answer.rows);
      if (!answer.isLowerBound) this.#counts.set(group.id, answer.total);
      this.#status.set(id, "loaded");
    } catch {
      this.#pages.delete(id);
      this.#status.set(id, "failed");
    }
    if (!signal.aborted) onChange(this);
  }

  #contentOf(
    key: unknown,
    members: readonly AggregateGroup[],
    keys: readonly unknown[],
  ): GroupContent<Row> {
    const { levels } = this.#request.order;
    const level = levels[keys.length];
    const keysBelow = members.map((member) => member.keys[keys.length] ?? null);
    const parts = level
      ? finish(splitRows(keysBelow, undefined, { ...level, read: (one) => one }))
      : [];
    const children = parts
      .map((part) => {
        const inside = Array.from(part.indexes).flatMap((index) => members[index] ?? []);
        return this.#contentOf(part.key, inside, [...keys, part.key]);
      })
      .filter(({ count }) => count > 0);
    const counted: readonly { count: number }[] = level ? children : members;
    const sum = counted.reduce((total, { count }) => total + count, 0);

    return {
      key,
      count: this.#counts.get(groupId(keys, levels)) ?? sum,
      split: () => done(children),
      totals: ({ id }) => done(this.#totals.get(id) ?? {}),
      slice: (from, to, group) =>
        done(
          Array.from({ length: to - from }, (_, step) => {
            const offset = from + step;
            return this.#pages.get(pageId(group, offset))?.[offset % pageSize];
          }),
        ),
    };
  }
}
