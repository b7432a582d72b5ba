"use client";

import type { ReactNode } from "react";
import type { CsvHeaders } from "../../../data/csv/readCsvHeaders.js";
import { SelectInput } from "../../../fields/inputs/SelectInput.js";
import { useAdminMessages } from "../state/context.js";

interface ColumnMatcherProps {
  top: CsvHeaders;
  onChange: (columns: (string | null)[]) => void;
}

/** Lets the user say which field each column of a file goes to. */
export function ColumnMatcher({
  top: { headers, columns, sample, fields },
  onChange,
}: ColumnMatcherProps): ReactNode {
  const messages = useAdminMessages();
  const options = fields.map(({ name, label }) => ({ value: name, label }));

  function choose(position: number, value: unknown): void {
    const name = typeof value === "string" ? value : null;
    if (name === columns[position]) return;
    // A field takes one column, so the one that had it lets go.
    onChange(columns.map((other) => (other === name ? null : other)).with(position, name));
  }

  return (
    <div className="ft-admin-scroll" data-limited>
      <table className="ft-admin-grid ft-admin-matcher" aria-label={messages.importColumns}>
        <thead>
          <tr>
            <th scope="col">{messages.columnInFile}</th>
            <th scope="col">{messages.columnExample}</th>
            <th scope="col">{messages.columnField}</th>
          </tr>
        </thead>
        <tbody>
          {headers.map((header, position) => {
            const name = header || messages.unnamedColumn(position + 1);
            return (
              <tr key={position}>
                <th scope="row">{name}</th>
                <td className="ft-admin-sample">
                  {sample.map((cells) => cells[position]).find(Boolean)}
                </td>
                <td>
                  <SelectInput
                    size="s"
                    stretch
                    aria-label={messages.fieldForColumn(name)}
                    options={options}
                    emptyLabel={messages.skipColumn}
                    value={columns[position]}
                    onChange={(value) => choose(position, value)}
                  />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
