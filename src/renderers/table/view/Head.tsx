"use client";

import { useMemo, type ReactNode } from "react";
import { Choice } from "../../../ui/Choice.js";
import { useTableElements } from "../../../ui/tableElements.js";
import type { CellLook } from "../columns/useCellLooks.js";
import type { TableModel } from "../instance/useTableInstance.js";
import { allRows, noRows, selectedTest } from "../selection.js";
import { useTableMessages } from "../useTableMessages.js";
import { HeaderCell, type HeadingProps } from "./HeaderCell.js";
import { HeaderGroupRow } from "./HeaderGroupRow.js";
import type { RowLooks } from "./useRowLooks.js";

interface CheckboxProps<Row extends object> {
  model: TableModel<Row>;
}

/** For a virtual or grouped table, whose instance sees too few of the rows to answer for them. */
function AllRowsCheckbox<Row extends object>({ model }: CheckboxProps<Row>): ReactNode {
  const messages = useTableMessages();
  const { rows, idOf, grouping } = model.source;
  const holdsAll = model.source.holdsAll || grouping !== undefined;
  const { selection, count, update, setRange } = model.selecting;
  const hasRows = (model.grouped?.lines ?? model.table.getRowModel().rows).length > 0;
  const ticked = useMemo(() => {
    // Ids may be those of rows that a filter now hides, so a large number alone proves nothing.
    if (holdsAll && (selection.all || count < rows.length)) return count;
    return rows.slice(0, rows.length).map(idOf).filter(selectedTest(selection)).length;
  }, [holdsAll, count, selection, rows, idOf]);
  const isFull = hasRows && ticked >= rows.length;

  function toggle(): void {
    if (isFull && (holdsAll || selection.all)) update(() => noRows);
    // Listing a million ids would only cost time.
    else if (holdsAll) update(() => allRows);
    else setRange(0, rows.length, !isFull);
  }

  return (
    <Choice
      type="checkbox"
      aria-label={holdsAll ? messages.selectAll : messages.selectPage}
      disabled={!hasRows || model.source.isOutdated}
      checked={isFull}
      indeterminate={!isFull && (holdsAll ? count : ticked) > 0}
      onChange={toggle}
    />
  );
}

function PageCheckbox<Row extends object>({ model }: CheckboxProps<Row>): ReactNode {
  const messages = useTableMessages();
  const { table, selecting } = model;
  const isFull = table.getIsAllPageRowsSelected();

  function toggle(): void {
    if (isFull && selecting.selection.all) table.resetRowSelection(true);
    else table.toggleAllPageRowsSelected(!isFull);
  }

  return (
    <Choice
      type="checkbox"
      aria-label={messages.selectPage}
      disabled={table.getRowModel().rows.length === 0}
      checked={isFull}
      indeterminate={!isFull && table.getIsSomePageRowsSelected()}
      onChange={toggle}
    />
  );
}

export function Head<Row extends object>(
  props: HeadingProps<Row> & { looks: RowLooks },
): ReactNode {
  const { looks, ...headingProps } = props;
  const { model } = props;
  const messages = useTableMessages();
  const { TableHead, TableRow, TableHeaderCell } = useTableElements();
  const Checkbox = model.source.props.virtual || model.grouped ? AllRowsCheckbox : PageCheckbox;
  const groups = model.table.getHeaderGroups();

  const control = (look: CellLook | undefined, content: ReactNode): ReactNode =>
    look && (
      <TableHeaderCell scope="col" className="ft-table-header" {...look}>
        {content}
      </TableHeaderCell>
    );

  return (
    <TableHead className="ft-table-head">
      {groups.slice(0, -1).map(({ id, headers }, index) => (
        <HeaderGroupRow key={id} headers={headers} looks={looks} rowIndex={index + 1} />
      ))}
      <TableRow aria-rowindex={groups.length}>
        {control(looks.select, <Checkbox model={model} />)}
        {control(looks.expand, <span className="ft-visually-hidden">{messages.details}</span>)}
        {groups.at(-1)?.headers.map((header, index) => (
          <HeaderCell
            key={header.id}
            {...headingProps}
            header={header}
            look={looks.columns[index]}
          />
        ))}
        {control(looks.actions, <span className="ft-visually-hidden">{messages.actions}</span>)}
      </TableRow>
    </TableHead>
  );
}
