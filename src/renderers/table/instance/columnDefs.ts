import type { ColumnDef } from "@tanstack/react-table";
import type { Column } from "../columns/column.js";
import type { Features } from "./features.js";
import { toColumnId } from "./ids.js";

function toColumnDef<Row extends object>(column: Column<Row>): ColumnDef<Features, Row> {
  return {
    id: toColumnId(column.key),
    accessorFn: column.read,
    header: column.label,
    cell: ({ row }) => column.cell(row.original),
    enableSorting: column.sortable,
  };
}

/** Columns that share a parent go into one group, wherever they stand. The order is state. */
export function toColumnDefs<Row extends object>(
  columns: readonly Column<Row>[],
  depth = 0,
): ColumnDef<Features, Row>[] {
  return columns.flatMap((column) => {
    const parent = column.parents?.[depth];
    if (!parent) return toColumnDef(column);
    const members = columns.filter(({ parents }) => parents?.[depth]?.key === parent.key);
    if (members[0] !== column) return [];
    return {
      id: `group:${parent.key}`,
      header: parent.label,
      columns: toColumnDefs(members, depth + 1),
    };
  });
}
