"use client";

import type { ReactNode } from "react";
import type { Selecting } from "../state/useSelection.js";
import { useTableMessages } from "../useTableMessages.js";
import { Checkbox } from "./Checkbox.js";
import { HeaderCell } from "./HeaderCell.js";
import type { TableModel } from "./model.js";
import type { RowLooks } from "./useRowLooks.js";

interface HeadProps<Row> {
  table: TableModel<Row>;
  looks: RowLooks;
  selecting: Selecting<Row>;
  showsRows: boolean;
}

function PageCheckbox<Row>({ table, selecting, showsRows }: HeadProps<Row>): ReactNode {
  const messages = useTableMessages();
  const { rows, idOf, start, end } = table;

  // With no pages, the box stands for every row, and listing a million ids would only cost time.
  if (table.props.virtual && table.holdsAll) {
    const { selection, count, isSelected } = selecting;
    // Ids may be those of rows that a filter now hides, so their number alone proves nothing.
    const isFull =
      count >= rows.length &&
      (selection.all || rows.slice(0, rows.length).every((row) => isSelected(idOf(row))));
    return (
      <Checkbox
        label={messages.selectAll}
        disabled={!showsRows}
        checked={showsRows && isFull}
        mixed={count > 0 && !isFull}
        onChange={(checked) => (checked ? selecting.selectAll() : selecting.clear())}
      />
    );
  }

  const page = showsRows ? rows.slice(start, end) : [];
  const count = page.filter((row) => selecting.isSelected(idOf(row))).length;
  return (
    <Checkbox
      label={messages.selectPage}
      disabled={!showsRows}
      checked={count > 0 && count === page.length}
      mixed={count > 0 && count < page.length}
      onChange={(checked) =>
        !checked && selecting.selection.all ? selecting.clear() : selecting.setRows(page, checked)
      }
    />
  );
}

export function Head<Row>(props: HeadProps<Row>): ReactNode {
  const { table, looks } = props;
  const messages = useTableMessages();
  return (
    <thead className="ft-table-head">
      <tr aria-rowindex={1}>
        {looks.select && (
          <th scope="col" className="ft-table-header" {...looks.select}>
            <PageCheckbox {...props} />
          </th>
        )}
        {looks.expand && (
          <th scope="col" className="ft-table-header" {...looks.expand}>
            <span className="ft-visually-hidden">{messages.details}</span>
          </th>
        )}
        {table.columns.shown.map((column, index) => (
          <HeaderCell key={column.key} table={table} column={column} look={looks.columns[index]} />
        ))}
        {looks.actions && (
          <th scope="col" className="ft-table-header" {...looks.actions}>
            <span className="ft-visually-hidden">{messages.actions}</span>
          </th>
        )}
      </tr>
    </thead>
  );
}
