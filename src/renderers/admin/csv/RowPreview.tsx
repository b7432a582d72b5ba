"use client";

import type { ReactNode } from "react";
import { valueAt } from "../../../base/path.js";
import type { CsvHeaders } from "../../../data/csv/readCsvHeaders.js";
import { formatValue } from "../../../data/records/formatValue.js";
import { leafNamed } from "../../../data/records/leaves.js";
import type { Node } from "../../../schema/model/node.js";
import { typeContext } from "../../../schema/types/context.js";
import { useTableElements } from "../../../ui/tableElements.js";
import { useAdminMessages } from "../state/context.js";
import { useValidateOptions } from "../state/useValidateOptions.js";
import type { ReadyRow } from "./rows.js";

interface RowPreviewProps {
  root: Node;
  top: CsvHeaders;
  rows: readonly ReadyRow[];
}

const mostRows = 5;
const mostCharacters = 200;

/** The first rows as they were read, so that a wrong mark or date order shows before it is saved. */
export function RowPreview({ root, top, rows }: RowPreviewProps): ReactNode {
  const messages = useAdminMessages();
  const context = typeContext(useValidateOptions());
  const { Table, TableHead, TableBody, TableRow, TableHeaderCell, TableCell } = useTableElements();
  if (rows.length === 0) return null;

  const columns = top.columns.flatMap((name) => {
    const leaf = name === null ? undefined : leafNamed(root, name);
    if (!leaf || leaf.isSecret) return [];
    const { node } = leaf;
    const label = top.fields.find((field) => field.name === name)?.label ?? leaf.name;
    const isNumeric = node.kind === "scalar" && node.definition.filter === "numberRange";
    return { ...leaf, label, isNumeric: isNumeric || undefined };
  });

  return (
    <div className="ft-admin-scroll" tabIndex={0}>
      <Table className="ft-admin-grid ft-admin-preview" aria-label={messages.importPreview}>
        <TableHead>
          <TableRow>
            <TableHeaderCell scope="col">{messages.row}</TableHeaderCell>
            {columns.map(({ name, label, isNumeric }) => (
              <TableHeaderCell key={name} scope="col" data-numeric={isNumeric}>
                {label}
              </TableHeaderCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.slice(0, mostRows).map(({ row, record }) => (
            <TableRow key={row}>
              <TableHeaderCell scope="row">{row}</TableHeaderCell>
              {columns.map(({ name, node, path, isNumeric }) => (
                <TableCell key={name} data-numeric={isNumeric}>
                  {formatValue(node, valueAt(record, path), context).slice(0, mostCharacters)}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </div>
  );
}
