import { SchemaTable, type SchemaTableProps } from "formtable";
import type { ReactNode } from "react";
import { Localized } from "../shell/Localized.js";
import { useRows, type Loader } from "./useRows.js";

interface DataPageProps extends Pick<
  SchemaTableProps<object>,
  "schema" | "columns" | "cells" | "defaultQuery"
> {
  title: string;
  load: Loader<object>;
  /** Says what the rows are. */
  children: ReactNode;
}

export function DataPage({ title, load, children, ...table }: DataPageProps): ReactNode {
  const { rows, progress, hasFailed, retry } = useRows(load);
  return (
    <div className="page">
      <header className="page-head">
        <h1>{title}</h1>
        <p>{children}</p>
        {!rows && progress > 0 && <progress aria-label="Preparing the rows" value={progress} />}
      </header>
      <Localized className="page-body">
        <SchemaTable
          {...table}
          aria-label={title}
          data={rows ?? []}
          defaultQuery={{ perPage: 25, ...table.defaultQuery }}
          loading={!rows}
          error={hasFailed}
          onRetry={retry}
          maxHeight="max(20rem, 100dvh - 19rem)"
          stickyHeader
          columnMenu
          groupable
          filterCounts
          cellNavigation
          multiSort
          hover
        />
      </Localized>
    </div>
  );
}
