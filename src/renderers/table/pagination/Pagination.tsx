"use client";

import type { KeyboardEvent, ReactNode } from "react";
import { Icon } from "../../../ui/Icon.js";
import { useTableMessages } from "../useTableMessages.js";
import { pageTiles, toCount } from "./pages.js";
import { PageTile } from "./PageTile.js";
import type { PaginationChange, TileOptions } from "./paginationProps.js";

interface PaginationViewProps {
  page: number;
  pages: number;
  perPage: number;
  perPageOptions: readonly number[] | undefined;
  records: number | undefined;
  locale: string;
  tileOptions?: TileOptions;
  onChange: (change: PaginationChange) => void;
}

const usualSizes = [10, 25, 50, 100];
/** Past this many pages, the middle ones are too many clicks away. */
const manyPages = 20;

export function Pagination(props: PaginationViewProps): ReactNode {
  const { page, pages, perPage, records, locale, onChange, tileOptions = {} } = props;
  const messages = useTableMessages();
  const write = (count: number): string => count.toLocaleString(locale);
  const sizes = [...new Set(props.perPageOptions ?? usualSizes).add(perPage)].sort((a, b) => a - b);
  const tile = { options: tileOptions, record: perPage, onChange };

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
    onChange({ event, page: Math.min(wanted, pages), record: perPage });
  }

  return (
    <div className="ft-table-footer">
      <span className="ft-table-count" aria-live="polite">
        {records !== undefined && describeRecords(records)}
      </span>
      <label className="ft-table-per-page">
        {messages.perPage}
        <select
          className="ft-small-input"
          value={perPage}
          onChange={(event) => onChange({ event, page: 1, record: Number(event.target.value) })}
        >
          {sizes.map((size) => (
            <option key={size} value={size}>
              {write(size)}
            </option>
          ))}
        </select>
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
        <input
          className="ft-small-input ft-table-jump"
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
