import { Job } from "../../../data/engine/Job.js";
import type { RowList } from "../../../data/engine/rowList.js";
import { isAscending, keyText, sortByKey } from "../../../data/engine/splitRows.js";
import { done, finish, mapEach, type Work } from "../../../data/engine/work.js";
import type { AggregateGroup, Sort } from "../../../data/query.js";
import type { Level } from "./levels.js";

/** Where a group's figures and rows come from: the table's own data, or a server. */
export interface GroupContent<Row> {
  key: unknown;
  count: number;
  split: (level: Level) => Work<GroupContent<Row>[]>;
  totals: (group: Group<Row>) => Work<AggregateGroup["totals"]>;
  /** How many of its rows pass a test, where all are at hand. */
  countRows?: (test: (row: Row) => boolean) => Work<number>;
  /** An innermost group's rows, with a gap for each that has not arrived. */
  slice: (from: number, to: number, group: Group<Row>) => Work<(Row | undefined)[]>;
}

export interface GroupOrder {
  levels: readonly Level[];
  sort: readonly Sort[];
  locale: string;
}

/** The id of the group with these keys, from the outermost level inwards. */
export function groupId(keys: readonly unknown[], levels: readonly Level[]): string {
  const steps = levels.slice(0, keys.length).map((level, depth) => {
    return `${level.columnKey}:${level.unit ?? ""}=${keyText(keys[depth], level)}`;
  });
  return steps.join("/");
}

/** A node of the tree of groups, whose root holds every row. Each part is worked out when first read. */
export class Group<Row> implements RowList<Row> {
  readonly order: GroupOrder;
  /** One for each level down to its own. */
  readonly keys: readonly unknown[];
  readonly #content: GroupContent<Row>;
  #id: string | undefined;
  #children: Job<Group<Row>[]> | undefined;
  #totals: Job<AggregateGroup["totals"]> | undefined;

  constructor(content: GroupContent<Row>, order: GroupOrder, keys: readonly unknown[] = []) {
    this.#content = content;
    this.order = order;
    this.keys = keys;
  }

  get id(): string {
    this.#id ??= groupId(this.keys, this.order.levels);
    return this.#id;
  }

  get length(): number {
    return this.#content.count;
  }

  get totals(): Job<AggregateGroup["totals"]> {
    this.#totals ??= new Job(this.#content.totals(this));
    return this.#totals;
  }

  get isInnermost(): boolean {
    return this.keys.length === this.order.levels.length;
  }

  children(): Job<readonly Group<Row>[]> {
    this.#children ??= new Job(this.#split());
    return this.#children;
  }

  *#split(): Work<Group<Row>[]> {
    const { levels, sort, locale } = this.order;
    const level = levels[this.keys.length];
    if (!level) return [];
    const parts = yield* this.#content.split(level);
    const sorted = yield* sortByKey(parts, level, isAscending(level, sort), locale);
    return yield* mapEach(sorted, (part) => new Group(part, this.order, [...this.keys, part.key]));
  }

  /** An innermost group's rows, with a gap for each that has not arrived. */
  ownRows(from: number, to: number): Work<(Row | undefined)[]> {
    return this.#content.slice(Math.max(from, 0), Math.min(to, this.length), this);
  }

  /** How many of its rows pass a test. It is 0 for a server's group. */
  count(test: (row: Row) => boolean): Work<number> {
    return this.#content.countRows?.(test) ?? done(0);
  }

  /** The rows at hand, group by group. */
  slice(from: number, to: number): Row[] {
    if (this.isInnermost) return finish(this.ownRows(from, to)).filter((row) => row !== undefined);
    let end = 0;
    return this.children().result.flatMap((child) => {
      const start = end;
      end += child.length;
      return end > from && start < to ? child.slice(from - start, to - start) : [];
    });
  }
}
