import type { Node, ScalarNode } from "../../../schema/model/node.js";
import { dateOrders, readDate, type DateOrder } from "../../../values/dateSpellings.js";
import { eachRecord, type Table } from "../file/Table.js";
import type { CsvContext } from "../options.js";
import type { Pacer } from "../Pacer.js";
import { DecimalEvidence, type FileEvidence } from "./DecimalEvidence.js";
import type { Decimal } from "./numberSpellings.js";
import { evidenceOf, onlyOne } from "./readings.js";

/** How a column's cells are read where they allow two readings. */
export interface Conventions {
  decimal?: Decimal;
  dateOrder?: DateOrder;
}

class DateOrderEvidence {
  readonly #proven = new Set<DateOrder>();
  readonly #usual = new Set<DateOrder | undefined>();
  readonly #locale: string;

  constructor(locale: string) {
    this.#locale = locale;
  }

  see(cell: string): void {
    const date = /^\d{4}/.test(cell) ? undefined : readDate(cell, this.#locale);
    if (!date) return;
    const order = evidenceOf(date.days, dateOrders);
    if (order) this.#proven.add(order);
    else if (date.days.dmy !== date.days.mdy) this.#usual.add(date.usual);
  }

  conclude(): DateOrder | undefined {
    return onlyOne(this.#proven) ?? onlyOne(this.#usual);
  }
}

type Evidence = DecimalEvidence | DateOrderEvidence;

function evidenceFor(node: ScalarNode, locale: string): Evidence | undefined {
  const { filter } = node.definition;
  if (node.multiple) return undefined;
  if (filter === "dateRange") return new DateOrderEvidence(locale);
  return filter === "numberRange" ? new DecimalEvidence(node, locale) : undefined;
}

/** Reads every number and date once, for what they show of how the file writes them. */
export async function findConventions(
  table: Table,
  nodes: readonly (Node | undefined)[],
  { locale, options }: CsvContext,
  pacer: Pacer,
): Promise<{ columns: Conventions[]; shared: Conventions }> {
  const evidence = nodes.map((node) =>
    node?.kind === "scalar" ? evidenceFor(node, locale) : undefined,
  );
  await eachRecord(table, pacer, ({ cells, types, hasBrokenQuotes, otherHeader }) => {
    if (hasBrokenQuotes || otherHeader) return;
    evidence.forEach((column, position) => {
      const cell = cells[position];
      if (column && cell && !types?.[position]) column.see(cell);
    });
  });

  // One program wrote all of a file's numbers. Its dates are often typed, so they prove less.
  const numeric = evidence.filter((column) => column instanceof DecimalEvidence);
  const file: FileEvidence = {
    proven: onlyOne(new Set(numeric.flatMap(({ proven }) => [...proven]))),
    usual: table.format.delimiter === "," ? "." : undefined,
    isOneColumn: table.headers.length === 1,
  };
  const columns = evidence.map((column): Conventions => {
    if (column instanceof DateOrderEvidence) return { dateOrder: column.conclude() };
    return { decimal: column ? column.conclude(file) : (file.proven ?? file.usual) };
  });

  const marks = numeric.filter(({ hasMarks }) => hasMarks).map((column) => column.conclude(file));
  const decimal = options.decimal ?? onlyOne(new Set(marks));
  const dateOrder =
    options.dateOrder ?? onlyOne(new Set(columns.flatMap((column) => column.dateOrder ?? [])));
  return { columns, shared: { ...(decimal && { decimal }), ...(dateOrder && { dateOrder }) } };
}
