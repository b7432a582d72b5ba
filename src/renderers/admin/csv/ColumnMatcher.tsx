"use client";

import type { ReactNode } from "react";
import type { CsvHeaders } from "../../../data/csv/readCsvHeaders.js";
import { useAdminMessages } from "../state/context.js";
import { Select } from "../../../ui/Select.js";
import { useTableElements } from "../../../ui/tableElements.js";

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
  const { Table, TableHead, TableBody, TableRow, TableHeaderCell, TableCell } = useTableElements();
  const options = [
    { value: "", label: messages.skipColumn },
    ...fields.map(({ name, label }) => ({ value: name, label })),
  ];

  function choose(position: number, value: string): void {
    const name = value === "" ? null : value;
    if (name === columns[position]) return;
    // A field takes one column, so the column that had it is now skipped.
    onChange(columns.map((other) => (other === name ? null : other)).with(position, name));
  }

  return (
    <div className="ft-admin-scroll" data-limited>
      <Table className="ft-admin-grid ft-admin-matcher" aria-label={messages.importColumns}>
        <TableHead>
          <TableRow>
            <TableHeaderCell scope="col">{messages.columnInFile}</TableHeaderCell>
            <TableHeaderCell scope="col">{messages.columnExample}</TableHeaderCell>
            <TableHeaderCell scope="col">{messages.columnField}</TableHeaderCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {headers.map((header, position) => {
            const name = header || messages.unnamedColumn(position + 1);
            return (
              <TableRow key={position}>
                <TableHeaderCell scope="row">{name}</TableHeaderCell>
                <TableCell className="ft-admin-sample">
                  {sample.map((cells) => cells[position]).find(Boolean)}
                </TableCell>
                <TableCell>
                  <Select
                    size="m"
                    stretch
                    aria-label={messages.fieldForColumn(name)}
                    options={options}

                    value={columns[position] ?? ""}
                    onChange={(value) => choose(position, value)}
                  />
                </TableCell>
              </TableRow>
            );
          })}
        </TableBody>
      </Table>
    </div>
  );
}
