"use client";

import { useEffect, useMemo, useState, type ReactNode, type Ref } from "react";
import { isEqual } from "../../../base/equality.js";
import { getOwn } from "../../../base/objects.js";
import type { Query } from "../../../data/query.js";
import { useControlled } from "../../../ui/hooks/useControlled.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import { toCount } from "../../../ui/pagination/pageNumbers.js";
import type { TableHandle } from "../instance/features.js";
import { toColumnId } from "../instance/ids.js";
import type { SortAndPage, TableSource } from "../instance/source.js";
import { useColumnLayout } from "../instance/useColumnLayout.js";
import { countPages } from "../pagination/pages.js";
import { useAnswer } from "../state/useAnswer.js";
import { useRowIds } from "../state/useRowIds.js";
import { useTotals } from "../state/useTotals.js";
import { useUpdate } from "../state/useUpdate.js";
import { TableView } from "../view/TableView.js";
import { useScope } from "./context.js";
import { fieldsToShow } from "./fieldsToShow.js";
import { Filters } from "./Filters.js";
import type { SchemaTableProps } from "./props.js";
import { SearchBox } from "./SearchBox.js";
import { useGrouping } from "./useGrouping.js";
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

function readQuery({ sort = [], page, perPage }: Query): SortAndPage {
  return { sort, page: toCount(page, 1), perPage: toCount(perPage, 10) };
}

interface ModelTableProps<Row extends object> extends SchemaTableProps<Row> {
  handleRef: Ref<TableHandle<Row>>;
}

/** `SchemaTable`, once its schema has compiled. */
export function ModelTable<Row extends object>(given: ModelTableProps<Row>): ReactNode {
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
  const columns = useTableColumns(fields, props, idOf);
  const layout = useColumnLayout(columns, props);
  const searchedKeys = columns
    .map(({ key }) => key)
    .filter((key) => getOwn(layout.state.columnVisibility, toColumnId(key)));

  const [query, setQuery] = useControlled(
    props.query,
    props.defaultQuery ?? {},
    props.onQueryChange,
  );
  const update = useUpdate(query, setQuery);
  const change = useStableCallback((part: Query) =>
    update((current) => ({ ...current, page: 1, ...part })),
  );
  const [initial] = useState(() => readQuery(props.defaultQuery ?? query));
  const { search = "", filters = {} } = query;
  const { sort, page: wantedPage, perPage } = readQuery(query);
  const isServer = totalRecords !== undefined;
  const found = useQueryRows(data, isServer ? {} : query, searchedKeys, root, context);
  const { matching } = found;
  const grouped = useGrouping({ props, query, fields, matching, idOf, change });
  const { listing = found.listing, groupItems } = grouped;
  const groupKey = grouped.listing && query.groupBy;
  const matchKey = JSON.stringify([
    search,
    filters,
    search && !isServer ? searchedKeys.toSorted() : [],
  ]);
  const totals = useTotals(props, fields, matching, !isServer || data.length === totalRecords);
  const question = JSON.stringify([matchKey, sort, groupKey]);
  const answer = useAnswer({ props, columns: fields, question, listing, totals });
  const { rows, grouping, getRows } = answer.source;
  const viewProps = { ...props, ...grouped.state, ...answer.state };

  const total = totalRecords ?? rows.length;
  const pages = countPages(grouping?.length ?? total, perPage);
  const page = Math.min(wantedPage, pages);
  const isAnswered = useIsAnswered(matchKey, data, total) || !isServer;
  // No rows at all may only mean that they have not arrived, and the page must outlast that.
  const isWaiting = viewProps.loading || viewProps.refreshing || viewProps.error;
  const isCounted = isAnswered && total > 0 && !isWaiting;
  const lastPage = isCounted && page < wantedPage ? page : undefined;
  useEffect(() => {
    if (lastPage !== undefined) change({ page: lastPage });
  }, [lastPage, wantedPage, change]);

  const source: TableSource<Row> = {
    ...answer.source,
    props: viewProps,
    columns,
    layout,
    idOf,
    groupItems,
    groupKey,
    total,
    matchKey,
    sort,
    page,
    perPage,
    initial,
    holdsAll: !isServer,
    pageCount: (isServer && !grouping) || !props.virtual ? pages : undefined,
    onSort: (changeSort, { event }) =>
      update((current) => {
        const before = current.sort ?? [];
        const next = changeSort(before);
        return event || !isEqual(next, before) ? { ...current, page: 1, sort: next } : current;
      }),
    onPage: (changePlace, { event }) =>
      update((current) => {
        const wanted = readQuery(current);
        const before = { page: current === query ? page : wanted.page, perPage: wanted.perPage };
        const next = changePlace(before);
        if (!event && isEqual(next, before)) return current;
        return next.perPage === before.perPage
          ? { ...current, page: next.page }
          : { ...current, ...next };
      }),
  };

  const hasFilters = Object.keys(filters).length > 0;
  const queryTools = (searchable || filterable || hasFilters || grouped.tools) && (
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
        counted={
          props.filterCounts
            ? { search, filters, searchedKeys, ...(isServer ? { server: props.server } : { data }) }
            : undefined
        }
        onChange={(next) => change({ filters: next })}
      />
      {grouped.tools}
    </>
  );
  const toolbarContext = { query, total, isPending: answer.state !== undefined, getRows };

  return (
    <TableView
      source={source}
      handleRef={props.handleRef}
      locale={context.locale}
      totals={answer.totals}
      schemaColumns={columns}
      queryTools={queryTools}
      renderTools={(columnKeys) =>
        typeof toolbar === "function" ? toolbar({ ...toolbarContext, columnKeys }) : toolbar
      }
      onClearQuery={search || hasFilters ? () => change({ search: "", filters: {} }) : undefined}
    />
  );
}
