"use client";

import type { ReactNode } from "react";
import { useTableElements } from "../../../ui/tableElements.js";
import type { Column } from "../columns/column.js";
import type { Totals } from "../state/useTotals.js";
import { useTableMessages } from "../useTableMessages.js";
import type { RowLooks } from "./useRowLooks.js";

interface TotalsRowProps<Row> {
  columns: readonly Column<Row>[];
  totals: Totals;
  locale: string;
  looks: RowLooks;
  rowIndex: number | undefined;
}

interface TotalProps<Row> {
  column: Column<Row>;
  value: number | undefined;
  locale: string;
}

export function Total<Row>({ column, value, locale }: TotalProps<Row>): ReactNode {
  const { total, formatTotal } = column;
  const messages = useTableMessages();
  if (!total || value === undefined) return null;
  const text = total === "count" ? undefined : formatTotal?.(value);
  return (
    <>
      <span className="ft-table-total-kind">{messages[total]}</span>{" "}
      {text ??
        value.toLocaleString(locale, { maximumFractionDigits: total === "average" ? 3 : 20 })}
    </>
  );
}

export function TotalsRow<Row>(props: TotalsRowProps<Row>): ReactNode {
  const { columns, totals, locale, looks, rowIndex } = props;
  const { TableFoot, TableRow, TableCell } = useTableElements();

  return (
    <TableFoot className="ft-table-foot">
      <TableRow className="ft-table-totals" aria-rowindex={rowIndex}>
        {looks.select && <TableCell {...looks.select} />}
        {looks.expand && <TableCell {...looks.expand} />}
        {columns.map((column, index) => (
          <TableCell key={column.key} {...looks.columns[index]}>
            <Total column={column} value={totals.get(column.key)} locale={locale} />
          </TableCell>
        ))}
        {looks.actions && <TableCell {...looks.actions} />}
      </TableRow>
    </TableFoot>
  );
}
