import { SchemaTable } from "formtable";
import type { ReactNode } from "react";
import { Localized } from "../shell/Localized.js";
import { makeParcels, parcelSchema } from "./parcels.js";
import { useRows } from "./useRows.js";

const tones = new Map<unknown, string>([
  ["In transit", "accent"],
  ["At customs", "warning"],
  ["Delivered", "success"],
  ["Returned", "danger"],
]);

const cells = {
  status: ({ value, text }: { value: unknown; text: string }) => (
    <span className="ft-badge" data-tone={tones.get(value)}>
      {text}
    </span>
  ),
};

export function Million(): ReactNode {
  const { rows, progress, hasFailed, retry } = useRows(makeParcels);
  return (
    <div className="page">
      <header className="page-head">
        <h1>A million rows</h1>
        <p>
          Made-up parcels, generated in this tab and handed to one table as a plain array. There is
          no server: page, sort, search and filter them all.
        </p>
        {!rows && <progress aria-label="Generating the rows" value={progress} />}
      </header>
      <Localized className="page-body">
        <SchemaTable
          aria-label="Parcels"
          schema={parcelSchema}
          data={rows ?? []}
          cells={cells}
          defaultQuery={{ perPage: 25 }}
          loading={!rows}
          error={hasFailed}
          onRetry={retry}
          maxHeight="max(20rem, 100dvh - 19rem)"
          stickyHeader
          columnMenu
          multiSort
          hover
        />
      </Localized>
    </div>
  );
}
