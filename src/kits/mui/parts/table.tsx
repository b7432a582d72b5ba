"use client";

import { styled } from "@mui/material/styles";
import MuiTable from "@mui/material/Table";
import MuiTableBody from "@mui/material/TableBody";
import MuiTableCell from "@mui/material/TableCell";
import MuiTableFooter from "@mui/material/TableFooter";
import MuiTableHead from "@mui/material/TableHead";
import MuiTableRow from "@mui/material/TableRow";
import TableSortLabel from "@mui/material/TableSortLabel";
import type { PartProps } from "formtable";
import { forwardRef, type ReactNode } from "react";

/** Hands a property back to formtable's stylesheet, which pins, aligns and reflows the table. */
const ours = "revert-layer";

const Table = styled(MuiTable)({ display: ours, width: ours, borderCollapse: ours });
const TableHead = styled(MuiTableHead)({
  display: ours,
  "& > tr": { background: "var(--ft-color-surface)" },
});
const TableBody = styled(MuiTableBody)({
  display: ours,
  ".ft-table-grid > &:last-child > :last-child > *": { borderBottomColor: "transparent" },
});
const TableRow = styled(MuiTableRow)({ display: ours, outline: ours });

const Cell = styled(MuiTableCell)({
  display: ours,
  textAlign: ours,
  borderTop: 0,
  ".MuiDialog-root &": { paddingBlock: 6 },
  // The row has the height, so that a cell with a button is no taller than one without.
  ".ft-table-grid > * > * > &": { paddingBlock: 2 },
  ".ft-table-head > * > &": { height: "var(--ft-table-row-height)" },
  ".ft-table-totals > &": { font: "inherit", color: "inherit", borderBottom: 0 },
  ".ft-table-head > .ft-table-header-groups > &": { height: ours, borderBottomColor: ours },
  ".ft-table-header-groups > &::after": { insetInline: 16 },
  "&.ft-table-group-cell": { paddingInline: ours },
  "&[data-control]": { paddingInline: ours },
  ".ft-table-grid &:has(> .ft-table-details-content, > .ft-table-state)": { padding: 0 },
  ".ft-lines &": { padding: ours, border: 0, verticalAlign: ours },
});

const TableCell = forwardRef<HTMLTableCellElement, PartProps["TableCell"]>(function TableCell(
  { align, ...props },
  ref,
) {
  return <Cell {...props} component="td" align={align === "char" ? undefined : align} ref={ref} />;
});

const TableHeaderCell = forwardRef<HTMLTableCellElement, PartProps["TableHeaderCell"]>(
  function TableHeaderCell({ align, ...props }, ref) {
    return (
      <Cell {...props} component="th" align={align === "char" ? undefined : align} ref={ref} />
    );
  },
);

export const tableElements = {
  Table,
  TableHead,
  TableBody,
  TableFoot: MuiTableFooter,
  TableRow,
  TableHeaderCell,
  TableCell,
};

const sortLabel = {
  flex: "1 1 auto",
  minWidth: 24,
  minHeight: 32,
  font: "inherit",
  "[data-align='center'] &": { justifyContent: "center" },
  "&.Mui-focusVisible": { outline: "2px solid var(--ft-color-accent)" },
  "&[data-rank]::after": { content: "attr(data-rank) / ''", fontSize: "0.85em" },
};

export function SortButton({
  direction,
  rank,
  onClick,
  children,
}: PartProps["SortButton"]): ReactNode {
  return (
    <TableSortLabel
      component="button"
      type="button"
      active={direction !== undefined}
      direction={direction}
      data-rank={rank}
      onClick={onClick}
      sx={sortLabel}
    >
      {children}
    </TableSortLabel>
  );
}
