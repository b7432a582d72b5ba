"use client";

import type { KeyboardEvent, ReactNode, SyntheticEvent } from "react";
import { tableMessages } from "../../i18n/en/table.js";
import { replaceable } from "../components.js";
import { Icon } from "../Icon.js";
import { Input } from "../Input.js";
import { Select } from "../Select.js";
import { useMessages } from "../settings.js";
import { pageTiles, toCount } from "./pageNumbers.js";
import { PageTile } from "./PageTile.js";
import type { TileOptions } from "./tileOptions.js";

export interface PagerProps extends TileOptions {
  /** Starts at 1. */
  page: number;
  /** How many pages there are. */
  pageCount: number;
  /** How many rows a page holds. */
  perPage: number;
  /** From least to most, with `perPage` among them. */
  perPageOptions: readonly number[];
  /** The number of rows on all pages, if that is known. */
  total: number | undefined;
  /** For writing numbers. */
  locale: string;
  /** The event, if given, goes to the app's `onPaginationChange`. */
  onPageChange: (page: number, event?: SyntheticEvent) => void;
  /** It also returns to page 1. */
  onPerPageChange: (perPage: number, event?: SyntheticEvent) => void;
}

/** Past this many pages, the middle ones are too many clicks away. */
const manyPages = 20;

export function DefaultPagination(props: PagerProps): ReactNode {
  const { page, pageCount: pages, perPage, total: records, locale, onPageChange } = props;
  const messages = useMessages("table", tableMessages);
  const write = (count: number): string => count.toLocaleString(locale);
  const tile = { options: props, record: perPage, onChange: onPageChange };

  function describeRecords(total: number): string {
    if (total === 0) return messages.recordCount(0);
    const first = Math.min((page - 1) * perPage + 1, total);
    return messages.recordRange(write(first), write(Math.min(page * perPage, total)), write(total));
  }

  function jump(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const wanted = toCount(event.currentTarget.valueAsNumber, page);
    event.currentTarget.value = "";
    onPageChange(Math.min(wanted, pages), event);
  }

  return (
    <div className="ft-table-footer">
      <span className="ft-table-count" aria-live="polite">
        {records !== undefined && describeRecords(records)}
      </span>
      <label className="ft-table-per-page">
        {messages.perPage}
        <Select
          size="s"
          value={String(perPage)}
          options={props.perPageOptions.map((size) => ({
            value: String(size),
            label: write(size),
          }))}
          onChange={(size, event) => props.onPerPageChange(Number(size), event)}
        />
      </label>
      <nav className="ft-table-pages" aria-label={messages.pagination}>
        <PageTile {...tile} page={page - 1} label={messages.previousPage} isDisabled={page <= 1}>
          <Icon name="chevronStart" />
        </PageTile>
        {pageTiles(page, pages).map((place) =>
          typeof place === "string" ? (
            <span key={place} className="ft-table-gap" aria-hidden="true">
              …
            </span>
          ) : (
            <PageTile
              key={place}
              {...tile}
              page={place}
              label={messages.page(write(place))}
              isCurrent={place === page}
            >
              {write(place)}
            </PageTile>
          ),
        )}
        <PageTile {...tile} page={page + 1} label={messages.nextPage} isDisabled={page >= pages}>
          <Icon name="chevronEnd" />
        </PageTile>
      </nav>
      {pages > manyPages && (
        <Input
          size="s"
          className="ft-table-jump"
          type="number"
          min={1}
          enterKeyHint="go"
          aria-label={messages.goToPage}
          placeholder={messages.goToPage}
          onKeyDown={jump}
        />
      )}
    </div>
  );
}

export const Pagination = replaceable("Pagination", DefaultPagination);
