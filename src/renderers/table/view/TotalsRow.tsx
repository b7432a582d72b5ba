"use client";

import type { ReactNode } from "react";
import type { Column } from "../columns/column.js";
import { useTableMessages } from "../useTableMessages.js";
import type { TableModel } from "./model.js";
import type { RowLooks } from "./useRowLooks.js";

interface TotalsRowProps<Row> {
  table: TableModel<Row>;
  looks: RowLooks;
  rowIndex: number | undefined;
}

export function TotalsRow<Row>({ table, looks, rowIndex }: TotalsRowProps<Row>): ReactNode {
  const messages = useTableMessages();

  function content({ key, total, formatTotal }: Column<Row>): ReactNode {
    const value = table.totals.get(key);
    if (!total || value === undefined) return null;
    const text = total === "count" ? undefined : formatTotal?.(value);
    return (
      <>
        <span className="ft-table-total-kind">{messages[total]}</span>{" "}
        {text ??
          value.toLocaleString(table.locale, {
            maximumFractionDigits: total === "average" ? 3 : 20,
          })}
      </>
    );
  }

  return (
    <tfoot className="ft-table-foot">
      <tr className="ft-table-totals" aria-rowindex={rowIndex}>
        {looks.select && <td {...looks.select} />}
        {looks.expand && <td {...looks.expand} />}
        {table.columns.shown.map((column, index) => (
          <td key={column.key} {...looks.columns[index]}>
            {content(column)}
          </td>
        ))}
        {looks.actions && <td {...looks.actions} />}
      </tr>
    </tfoot>
  );
}
