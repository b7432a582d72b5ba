import type { PartProps } from "formtable";
import { forwardRef, type ReactNode } from "react";
import { IconPart } from "@/components/formtable/parts/icon";
import { Button } from "@/components/ui/button";
import { TableCell, TableHead, TableRow } from "@/components/ui/table";
import { cn } from "@/lib/utils";

// The classes that begin with "formtable-" are in ../formtable.css.

export const TableRowPart = forwardRef<HTMLTableRowElement, PartProps["TableRow"]>(
  function TableRowPart({ className, ...attributes }, ref) {
    return <TableRow {...attributes} ref={ref} className={cn(className, "formtable-row")} />;
  },
);

export const TableHeaderCellPart = forwardRef<HTMLTableCellElement, PartProps["TableHeaderCell"]>(
  function TableHeaderCellPart({ className, ...attributes }, ref) {
    return <TableHead {...attributes} ref={ref} className={cn(className, "formtable-cell")} />;
  },
);

export const TableCellPart = forwardRef<HTMLTableCellElement, PartProps["TableCell"]>(
  function TableCellPart({ className, ...attributes }, ref) {
    return <TableCell {...attributes} ref={ref} className={cn(className, "formtable-cell")} />;
  },
);

const marks = { asc: "arrowUp", desc: "arrowDown", none: "sortable" } as const;

export function SortButtonPart(props: PartProps["SortButton"]): ReactNode {
  const { direction, rank, onClick, children } = props;
  return (
    <Button
      type="button"
      variant="ghost"
      size="sm"
      // It inherits the heading's order, in which a column of figures has its mark first.
      className="-mx-1 min-w-0 flex-auto [flex-direction:inherit] justify-start gap-1 px-1 select-none"
      onClick={onClick}
    >
      {children}
      <span aria-hidden className={cn("flex items-center text-xs", !direction && "opacity-40")}>
        <IconPart name={marks[direction ?? "none"]} />
        {rank}
      </span>
    </Button>
  );
}
