import type { RowList } from "../../../data/engine/rowList.js";
import { isAscending, keyText, sortByKey } from "../../../data/engine/splitRows.js";
import type { AggregateGroup, Sort } from "../../../data/query.js";
import type { Level } from "./levels.js";

/** Where a group's figures and rows come from: the table's own data, or a server. */
export interface GroupContent<Row> {
  key: unknown;
  count: number;
  split: (level: Level) => GroupContent<Row>[];
  totals: (group: Group<Row>) => AggregateGroup["totals"];
  /** Its rows in any order, where all are at hand. It spares a sort. */
  unsortedRows?: () => Row[];
  /** An innermost group's rows, with a gap for each that has not arrived. */
  slice: (from: number, to: number, group: Group<Row>) => (Row | undefined)[];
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
  #children: Group<Row>[] | undefined;
  #totals: AggregateGroup["totals"] | undefined;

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

  get totals(): AggregateGroup["totals"] {
    this.#totals ??= this.#content.totals(this);
    return this.#totals;
  }

  get isInnermost(): boolean {
    return this.keys.length === this.order.levels.length;
  }

  get children(): readonly Group<Row>[] {
    const { levels, sort, locale } = this.order;
    const level = levels[this.keys.length];
    if (!level) return [];
    this.#children ??= sortByKey(
      this.#content.split(level),
      level,
      isAscending(level, sort),
      locale,
    ).map((content) => new Group(content, this.order, [...this.keys, content.key]));
    return this.#children;
  }

  /** An innermost group's rows, with a gap for each that has not arrived. */
  ownRows(from: number, to: number): (Row | undefined)[] {
    return this.#content.slice(Math.max(from, 0), Math.min(to, this.length), this);
  }

  unsortedRows(): Row[] {
    return this.#content.unsortedRows?.() ?? this.slice(0, this.length);
  }

  /** The rows at hand, group by group. */
  slice(from: number, to: number): Row[] {
    if (this.isInnermost) return this.ownRows(from, to).filter((row) => row !== undefined);
    let end = 0;
    return this.children.flatMap((child) => {
      const start = end;
      end += child.length;
      return end > from && start < to ? child.slice(from - start, to - start) : [];
    });
  }
}
