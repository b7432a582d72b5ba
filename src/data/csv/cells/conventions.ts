import type { Node } from "../../../schema/model/node.js";
import type { CsvFile } from "../file/openCsv.js";
import type { CsvContext } from "../options.js";
import type { Pacer } from "../Pacer.js";
import { dateOrders, readDate, type DateOrder } from "../../../values/dateSpellings.js";
import { bareNumber, decimals, numberReadings, type Decimal } from "./numberSpellings.js";
import { evidenceOf, onlyOne } from "./readings.js";

/** How a column's cells are read where they allow two readings. */
export interface Conventions {
  decimal?: Decimal;
  dateOrder?: DateOrder;
}

interface Evidence {
  decimals: Set<Decimal>;
  dateOrders: Set<DateOrder>;
}

function witness(
  node: Node | undefined,
  found: Evidence,
  context: CsvContext,
): ((cell: string) => void) | undefined {
  if (node?.kind !== "scalar" || node.multiple) return undefined;
  const { filter } = node.definition;
  if (filter === "dateRange") {
    return (cell) => {
      if (/^\d{4}/.test(cell)) return;
      const order = evidenceOf(readDate(cell, context.locale)?.days ?? {}, dateOrders);
      if (order) found.dateOrders.add(order);
    };
  }
  if (filter !== "numberRange") return undefined;
  return (cell) => {
    if (!/[.,]/.test(cell)) return;
    const readings = numberReadings(bareNumber(cell, node.hints.currency, context.locale));
    // In a column of whole numbers, "1,250" can't have decimals.
    const fits = (value: number | undefined): true | undefined =>
      (value !== undefined && (!node.whole || Number.isInteger(value))) || undefined;
    const decimal = evidenceOf({ ".": fits(readings["."]), ",": fits(readings[","]) }, decimals);
    if (decimal) found.decimals.add(decimal);
  };
}

/** Reads every number and date once, for the cells that can be read only one way. */
export async function findConventions(
  { records }: CsvFile,
  nodes: readonly (Node | undefined)[],
  context: CsvContext,
  pacer: Pacer,
): Promise<Conventions[]> {
  const columns = nodes.map((): Evidence => ({ decimals: new Set(), dateOrders: new Set() }));
  const witnesses = columns.map((found, position) => witness(nodes[position], found, context));
  for (const [index, { cells }] of records.entries()) {
    witnesses.forEach((see, position) => {
      const cell = cells[position];
      if (see && cell) see(cell);
    });
    if (pacer.isDue) await pacer.rest(index / records.length);
  }

  // One program wrote all of a file's numbers. Its dates are often typed, so they prove less.
  const inFile = onlyOne(new Set(columns.flatMap((found) => [...found.decimals])));
  return columns.map((found) => ({
    decimal: onlyOne(found.decimals) ?? inFile,
    dateOrder: onlyOne(found.dateOrders),
  }));
}
