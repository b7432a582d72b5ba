import { SchemaTable } from "formtable";
import type { Resource } from "formtable/admin";
import type { DataProvider, DataRecord } from "formtable/data";
import { useEffect, useState, type ReactNode } from "react";
import { Empty } from "../controls/Empty.js";
import { Localized } from "../shell/Localized.js";
import type { Look } from "./Look.js";
import type { OptionSources } from "./optionSources.js";
import { everyRow } from "./samples.js";

function NoRows(): ReactNode {
  return (
    <Empty title="No rows yet">
      <p>Submit the form to add one, or drop a CSV, Excel or JSON file here.</p>
    </Empty>
  );
}

interface TableViewProps {
  resource: Resource;
  Look: Look;
  provider: DataProvider;
  optionSources: OptionSources;
}

export function TableView(props: TableViewProps): ReactNode {
  const { Look, provider, optionSources } = props;
  const { name, schema, identifier = "id" } = props.resource;
  const [rows, setRows] = useState<readonly DataRecord[]>();

  useEffect(() => {
    void provider.list(name, everyRow, { identifier }).then((result) => setRows(result.rows));
  }, [provider, name, identifier]);

  return (
    <Localized className="sheet">
      <Look>
        <SchemaTable
          aria-label="Preview"
          schema={schema}
          data={rows ?? []}
          identifier={(row) => String(row[identifier])}
          loading={!rows}
          emptyComponent={rows?.length === 0 ? NoRows : undefined}
          optionSources={optionSources}
          columnMenu
          groupable
          filterCounts
          headerGroups
          multiSort
          hover
        />
      </Look>
    </Localized>
  );
}
