"use client";

import Box from "@mui/material/Box";
import MuiPagination, { type PaginationRenderItemParams } from "@mui/material/Pagination";
import PaginationItem from "@mui/material/PaginationItem";
import TablePagination from "@mui/material/TablePagination";
import { useMessages, type PartProps } from "formtable";
import type { KeyboardEvent, MouseEvent, ReactNode } from "react";
import { Input } from "./plainControls.js";

type PagerProps = PartProps["Pagination"];

/** Past this many pages, the middle ones are too many clicks away. */
const manyPages = 20;

const bar = {
  display: "flex",
  flexWrap: "wrap",
  alignItems: "center",
  justifyContent: "end",
  columnGap: 2,
};

/** The numbered pages take the place of MUI's two arrows, since they can be links. */
function NoActions(): ReactNode {
  return null;
}

function PageTile({
  item,
  pager,
}: {
  item: PaginationRenderItemParams;
  pager: PagerProps;
}): ReactNode {
  const messages = useMessages("table");
  const { page, type, disabled, onClick: _onClick, ...look } = item;
  if (page === null) return <PaginationItem {...item} />;
  const { paginationElement = "a", paginationLink = true, getTileProps } = pager;
  const given = disabled ? undefined : getTileProps?.({ page, record: pager.perPage });
  const { href, to, color: _color, ...extra } = given ?? {};
  const isLink = paginationLink && (href !== undefined || to !== undefined);
  const target = { ...(href !== undefined && { href }), ...(to !== undefined && { to }) };
  const number = page.toLocaleString(pager.locale);
  const labels: Partial<Record<typeof type, string>> = {
    previous: messages.previousPage,
    next: messages.nextPage,
  };

  function choose(event: MouseEvent<HTMLElement>): void {
    extra.onClick?.(event);
    const opensElsewhere = isLink && (event.metaKey || event.ctrlKey || event.shiftKey);
    if (!disabled && !opensElsewhere && page !== null) pager.onPageChange(page, event);
  }

  return (
    <PaginationItem
      {...look}
      type={type}
      page={number}
      aria-label={labels[type] ?? messages.page(number)}
      // A button that became `disabled` on the last page would drop the focus.
      aria-disabled={disabled || undefined}
      sx={disabled ? { opacity: 0.38, cursor: "default" } : undefined}
      {...(isLink && { component: paginationElement, ...target })}
      {...extra}
      onClick={choose}
    />
  );
}

export function Pagination(props: PagerProps): ReactNode {
  const { page, pageCount, perPage, total, locale, onPageChange } = props;
  const messages = useMessages("table");
  const write = (count: number): string => count.toLocaleString(locale);

  function describeRecords(): string {
    if (total === undefined) return "";
    if (total === 0) return messages.recordCount(0);
    const first = Math.min((page - 1) * perPage + 1, total);
    return messages.recordRange(write(first), write(Math.min(page * perPage, total)), write(total));
  }

  function jump(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const wanted = Math.trunc(event.currentTarget.valueAsNumber);
    event.currentTarget.value = "";
    if (wanted >= 1) onPageChange(Math.min(wanted, pageCount), event);
  }

  return (
    <Box sx={bar}>
      <TablePagination
        component="div"
        // The text is formtable's own, so MUI needs no total, and has none to find a page outside of.
        count={-1}
        page={page - 1}
        onPageChange={(event, index) => onPageChange(index + 1, event ?? undefined)}
        rowsPerPage={perPage}
        rowsPerPageOptions={props.perPageOptions.map((value) => ({ value, label: write(value) }))}
        onRowsPerPageChange={(event) => props.onPerPageChange(Number(event.target.value), event)}
        labelRowsPerPage={messages.perPage}
        labelDisplayedRows={describeRecords}
        ActionsComponent={NoActions}
        slotProps={{
          toolbar: { disableGutters: true, sx: { flexWrap: "wrap", justifyContent: "end" } },
          spacer: { hidden: true },
          displayedRows: { "aria-live": "polite", style: { unicodeBidi: "plaintext" } },
        }}
      />
      <MuiPagination
        aria-label={messages.pagination}
        count={pageCount}
        page={page}
        size="small"
        renderItem={(item) => <PageTile item={item} pager={props} />}
      />
      {pageCount > manyPages && (
        <Box sx={{ width: "8.5rem" }}>
          <Input
            size="s"
            type="number"
            min={1}
            enterKeyHint="go"
            aria-label={messages.goToPage}
            placeholder={messages.goToPage}
            onKeyDown={jump}
          />
        </Box>
      )}
    </Box>
  );
}
