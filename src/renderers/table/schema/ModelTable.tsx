"use client";

import { useEffect, useMemo, useState, type ReactNode } from "react";
import type { Query } from "../../../data/query.js";
import { useControlled } from "../../../ui/hooks/useControlled.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import { useColumnLayout } from "../columns/useColumnLayout.js";
import { countPages, pageRange, toCount } from "../pagination/pages.js";
import { Pagination } from "../pagination/Pagination.js";
import { RecordCount } from "../pagination/RecordCount.js";
import { withSort } from "../sort.js";
import { useRowIds } from "../state/useRowIds.js";
import { useTotals } from "../state/useTotals.js";
import type { TableModel } from "../view/model.js";
import { TableView } from "../view/TableView.js";
import { useScope } from "./context.js";
import { fieldsToShow } from "./fieldsToShow.js";
import { Filters } from "./Filters.js";
import type { SchemaTableProps } from "./props.js";
import { SearchBox } from "./SearchBox.js";
import { useQueryRows } from "./useQueryRows.js";
import { useTableColumns } from "./useTableColumns.js";

/** Up to this many rows are searched on each key. */
const fewRows = 5000;

/** False while a server's rows and total are still those of an earlier search or filter. */
function useIsAnswered(question: string, data: unknown, total: number): boolean {
  const [last, setLast] = useState({ question, data, total });
  if (last.data === data && last.total === total) return last.question === question;
  setLast({ question, data, total });
  return true;
}

/** `SchemaTable`, once its schema has compiled. */
export function ModelTable<Row extends object>(given: SchemaTableProps<Row>): ReactNode {
  const props = { ...given, identifier: given.identifier ?? "id" };
  const { data, totalRecords, toolbar, searchable = true, filterable = true } = props;
  const { model, context } = useScope();
  const { root } = model;
  const idOf = useRowIds(data, props.identifier);
  const wanted = useStableValue(props.columns ?? root.hints.columns);
  const idKey = useStableValue(typeof props.identifier === "string" ? props.identifier : undefined);
  const fields = useMemo(
    () => fieldsToShow(root, wanted, idKey, context),
    [root, wanted, idKey, context],
  );
  const columns = useColumnLayout(useTableColumns(fields, props, idOf), props);
  const columnKeys = columns.shown.map(({ key }) => key);

  const [query, setQuery] = useControlled(
    props.query,
    props.defaultQuery ?? {},
    props.onQueryChange,
  );
  const change = useStableCallback((part: Query) => setQuery({ ...query, page: 1, ...part }));
  const { search = "", filters = {}, sort = [] } = query;
  const isServer = totalRecords !== undefined;
  const { matches, rows } = useQueryRows(data, isServer ? {} : query, columnKeys, root, context);

  const total = totalRecords ?? rows.length;
  const isSliced = !isServer && !props.virtual;
  const perPage = toCount(query.perPage, 10);
  const pages = countPages(total, perPage);
  const wantedPage = toCount(query.page, 1);
  const page = Math.min(wantedPage, pages);
  const matchKey = JSON.stringify([
    search,
    filters,
    search && !isServer ? columnKeys.toSorted() : [],
  ]);
  const isAnswered = useIsAnswered(matchKey, data, total) || !isServer;
  // No rows at all may only mean that they have not arrived, and the page must outlast that.
  const isCounted = isAnswered && total > 0 && !props.loading && !props.refreshing && !props.error;
  const lastPage = isCounted && page < wantedPage ? page : undefined;
  useEffect(() => {
    if (lastPage !== undefined) change({ page: lastPage });
  }, [lastPage, wantedPage, change]);

  const table: TableModel<Row> = {
    props,
    locale: context.locale,
    columns,
    idOf,
    rows,
    ...pageRange(page, perPage, rows.length, { isSliced, isOnePage: isServer }),
    total,
    holdsAll: !isServer,
    matchKey,
    viewKey: JSON.stringify([matchKey, sort, page, perPage]),
    totals: useTotals(props, fields, matches, !isServer || data.length === total),
    sort,
    onSort: (state, keepOthers) => change({ sort: withSort(sort, state, keepOthers) }),
  };

  const hasFilters = Object.keys(filters).length > 0;
  const queryTools = (searchable || filterable || hasFilters) && (
    <>
      {searchable && (
        <SearchBox
          search={search}
          isCostly={isServer || data.length > fewRows}
          onSearch={(text) => change({ search: text })}
        />
      )}
      <Filters
        fields={fields}
        filters={filters}
        canAdd={filterable}
        onChange={(next) => change({ filters: next })}
      />
    </>
  );
  const getRows = (): Row[] => rows.slice(0, rows.length);
  const records = total === 0 && (props.loading || props.error) ? undefined : total;

  return (
    <TableView
      table={table}
      queryTools={queryTools}
      tools={
        typeof toolbar === "function" ? toolbar({ query, total, columnKeys, getRows }) : toolbar
      }
      onClearQuery={search || hasFilters ? () => change({ search: "", filters: {} }) : undefined}
      footer={
        isServer || isSliced ? (
          <Pagination
            page={page}
            pages={pages}
            perPage={perPage}
            perPageOptions={props.perPageOptions}
            records={records}
            locale={context.locale}
            onChange={(place) =>
              change(place.record === perPage ? { page: place.page } : { perPage: place.record })
            }
          />
        ) : (
          <RecordCount records={records} />
        )
      }
    />
  );
}
