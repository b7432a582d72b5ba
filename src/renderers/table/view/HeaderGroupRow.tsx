"use client";

import type { ReactNode } from "react";
import { useTableElements } from "../../../ui/tableElements.js";
import type { CellLook } from "../columns/useCellLooks.js";
import type { InstanceHeader } from "../instance/features.js";
import type { RowLooks } from "./useRowLooks.js";

interface HeaderGroupRowProps<Row extends object> {
  headers: readonly InstanceHeader<Row>[];
  looks: RowLooks;
  rowIndex: number;
}

interface Span<Row extends object> {
  /** Undefined above a column that is in no group. */
  header?: InstanceHeader<Row>;
  looks: (CellLook | undefined)[];
}

/** A group is cut where its columns are pinned, since only that part stays in view. */
function toSpans<Row extends object>({ headers, looks }: HeaderGroupRowProps<Row>): Span<Row>[] {
  const spans: Span<Row>[] = [];
  const aboveColumns = headers.flatMap((header) =>
    Array.from({ length: header.colSpan }, () => (header.isPlaceholder ? undefined : header)),
  );
  aboveColumns.forEach((header, index) => {
    const look = looks.columns[index];
    const last = spans.at(-1);
    const joins =
      header && last?.header === header && last.looks[0]?.["data-pin"] === look?.["data-pin"];
    if (joins) last.looks.push(look);
    else spans.push({ header, looks: [look] });
  });
  const control = (look: CellLook | undefined): Span<Row>[] => (look ? [{ looks: [look] }] : []);
  return [...control(looks.select), ...control(looks.expand), ...spans, ...control(looks.actions)];
}

/** A row of headings above those of the columns. */
export function HeaderGroupRow<Row extends object>(props: HeaderGroupRowProps<Row>): ReactNode {
  const { TableRow, TableHeaderCell, TableCell } = useTableElements();
  return (
    <TableRow className="ft-table-header-groups" aria-rowindex={props.rowIndex}>
      {toSpans(props).map(({ header, looks }, index) => {
        const label = header?.column.columnDef.header;
        const Cell = header ? TableHeaderCell : TableCell;
        return (
          <Cell
            key={index}
            className="ft-table-header"
            scope={header && "colgroup"}
            colSpan={looks.length}
            data-pin={looks[0]?.["data-pin"]}
            data-pin-edge={looks.some((look) => look?.["data-pin-edge"]) || undefined}
            style={{
              insetInlineStart: looks[0]?.style?.insetInlineStart,
              insetInlineEnd: looks.at(-1)?.style?.insetInlineEnd,
            }}
          >
            {typeof label === "string" && header && label}
          </Cell>
        );
      })}
    </TableRow>
  );
}
