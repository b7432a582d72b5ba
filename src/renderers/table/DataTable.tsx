"use client";

import { forwardRef, useMemo, type ReactNode, type Ref, type RefAttributes } from "react";
import { Job } from "../../data/engine/Job.js";
import type { CheckedProps, Retyped } from "../../schema/inference/checked.js";
import type { ExpectedIdentifier } from "../../schema/inference/names.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import { useLocale } from "../../ui/settings.js";
import type { DataTableProps } from "./dataTableProps.js";
import { headerColumns, sortColumnOf, type TypedHeader } from "./header.js";
import type { TableHandle } from "./instance/features.js";
import { useColumnLayout } from "./instance/useColumnLayout.js";
import type { RowId } from "./rowIds.js";
import { sortedListing } from "./state/sortedListing.js";
import { useAnswer } from "./state/useAnswer.js";
import { useRowIds } from "./state/useRowIds.js";
import { useSortAndPage } from "./state/useSortAndPage.js";
import { useTotals } from "./state/useTotals.js";
import { TableView } from "./view/TableView.js";

function DataTableWithRef<Row extends object>(
  props: DataTableProps<Row>,
  ref: Ref<TableHandle<Row>>,
): ReactNode {
  const { header, data, autoSort, paginationElement, paginationLink, getTileProps } = props;
  const locale = useLocale(props.locale);
  const idOf = useRowIds(data, props.identifier);
  const pinned = useStableValue(props.pinnedColumns);
  const columns = useMemo(() => headerColumns<Row>(header, pinned), [header, pinned]);
  const layout = useColumnLayout(columns, props);
  const sortAndPage = useSortAndPage(props);
  const { sort, total, holdsAll } = sortAndPage;

  const steps = useStableValue(
    (autoSort ? sort : []).flatMap(({ columnKey, ascending }) =>
      header
        .filter(({ key }) => key === columnKey)
        .map(({ key, customSort }) => ({ key, customSort, ascending })),
    ),
  );
  const listing = useMemo(() => {
    const sortSteps = steps.map((step) => ({ ...step, column: sortColumnOf(step) }));
    return new Job(sortedListing(data, undefined, sortSteps, locale));
  }, [data, steps, locale]);
  const totals = useTotals(props, columns, undefined, holdsAll || data.length === total);
  const question = JSON.stringify(steps);
  const answer = useAnswer({ props, columns, question, listing, totals });
  const viewProps = { ...props, ...answer.state };
  // The app does any filtering, and all that shows of it here is another number of rows.
  const matchKey = String(total);

  return (
    <TableView
      source={{
        ...sortAndPage,
        ...answer.source,
        props: viewProps,
        columns,
        layout,
        idOf,
        matchKey,
      }}
      handleRef={ref}
      locale={locale}
      totals={answer.totals}
      tileOptions={{ paginationElement, paginationLink, getTileProps }}
      getSortTileProps={props.getSortTileProps}
    />
  );
}

type PropsWith<Row extends object, Id, Keys extends readonly string[]> = Retyped<
  DataTableProps<Row>,
  { identifier: Id | ((row: Row) => RowId); header: TypedHeader<Row, Keys> }
> &
  RefAttributes<TableHandle<Row>>;

/** The type of `DataTable`, with the type parameters that `forwardRef` would drop. */
export type DataTableComponent = <
  Row extends object,
  Id extends string = string,
  const Keys extends readonly string[] = readonly string[],
>(
  props: CheckedProps<
    PropsWith<Row, Id, Keys>,
    PropsWith<Row, ExpectedIdentifier<Id, Row, never>, Keys>,
    Id
  >,
) => ReactNode;

/**
 * A table of columns that you list. `SchemaTable` takes them from a schema instead. Its `ref`
 * gets a `TableHandle`.
 */
export const DataTable = /* @__PURE__ */ forwardRef(DataTableWithRef) as DataTableComponent;
