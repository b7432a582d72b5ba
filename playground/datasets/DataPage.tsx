import { SchemaTable, type Query, type SchemaTableProps } from "formtable";
import { useState, type ReactNode } from "react";
import { Segmented } from "../controls/Segmented.js";
import { Localized } from "../shell/Localized.js";
import { useRows, type Loader } from "./useRows.js";

interface DataPageProps extends Pick<
  SchemaTableProps<object>,
  "schema" | "columns" | "cells" | "groupable"
> {
  title: string;
  load: Loader<object>;
  /** Ways to group the rows, each one click away. */
  views?: readonly { label: string; groupBy: NonNullable<Query["groupBy"]> }[];
  /** Says what the rows are. */
  children: ReactNode;
}

export function DataPage({ title, load, views, children, ...table }: DataPageProps): ReactNode {
  const { rows, progress, hasFailed, retry } = useRows(load);
  const [query, setQuery] = useState<Query>({ perPage: 25 });
  const viewPicker = views && (
    <Segmented
      label="Grouping"
      choices={views.map(({ label, groupBy }) => ({ label, value: JSON.stringify(groupBy) }))}
      value={JSON.stringify(query.groupBy ?? [])}
      onChange={(value) => {
        const view = views.find(({ groupBy }) => JSON.stringify(groupBy) === value);
        setQuery({ ...query, page: 1, groupBy: view?.groupBy });
      }}
    />
  );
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
          query={query}
          onQueryChange={setQuery}
          toolbar={viewPicker}
          loading={!rows}
          error={hasFailed}
          onRetry={retry}
          maxHeight="max(20rem, 100dvh - 19rem)"
          stickyHeader
          columnMenu
          groupable={table.groupable ?? true}
          filterCounts
          cellNavigation
          multiSort
          hover
        />
      </Localized>
    </div>
  );
}
