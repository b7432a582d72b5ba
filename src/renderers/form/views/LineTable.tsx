"use client";

import { memo, useMemo, type ReactNode } from "react";
import type { Field, ObjectNode } from "../../../schema/model/node.js";
import { isHiddenField } from "../../../schema/types/traits.js";
import { idOf, useEnvironment, useView } from "../context.js";
import { FieldGrid } from "./FieldGrid.js";
import { labelOf } from "./labels.js";
import { ErrorNote } from "./Notes.js";
import { Grip, RowActions, type RowProps } from "./RowActions.js";
import { SlotView } from "./SlotView.js";

const isNumeric = ({ node }: Field): boolean =>
  node.kind === "scalar" && node.valueType === "number";

const Line = memo(function Line({ columns, ...props }: RowProps & { columns: Field[] }): ReactNode {
  const { slot, isReadOnly } = props;
  const environment = useEnvironment();
  const view = useView(slot);
  const id = idOf(environment, slot);
  // What has no column, such as a field that a condition adds, goes on a line of its own.
  const rest = view.children.filter((child) => !columns.some(({ key }) => key === child.key));
  const extras = rest.filter(({ node }) => !isHiddenField(node));
  const hasColumns = !view.isLeaf && view.node.kind === "object";
  const error = hasColumns ? view.error : undefined;
  return (
    <tbody
      data-movable=""
      id={hasColumns ? `${id}-box` : undefined}
      data-invalid={error ? "" : undefined}
    >
      <tr aria-label={labelOf(slot, environment)}>
        {!isReadOnly && (
          <td className="ft-lines-grip">
            <Grip {...props} />
          </td>
        )}
        {hasColumns ? (
          columns.map((column) => {
            const cell = view.children.find((child) => child.key === column.key);
            return (
              <td
                key={column.key}
                data-label={environment.typeContext.translate(column.label)}
                data-numeric={isNumeric(column) ? "" : undefined}
              >
                {cell && <SlotView slot={cell} isBare />}
              </td>
            );
          })
        ) : (
          <td colSpan={columns.length}>
            <SlotView slot={slot} isBare />
          </td>
        )}
        {!isReadOnly && (
          <td className="ft-lines-actions">
            <RowActions {...props} />
          </td>
        )}
      </tr>
      {hasColumns && (error || extras.length > 0) && (
        <tr>
          {!isReadOnly && <td />}
          <td colSpan={columns.length}>
            {error && <ErrorNote id={`${id}-error`} error={error} />}
            <FieldGrid slots={extras} />
          </td>
        </tr>
      )}
    </tbody>
  );
});

interface LineTableProps {
  item: ObjectNode;
  rows: RowProps[];
  isReadOnly: boolean;
}

/** A list of objects as a table of inputs, for line items. */
export function LineTable({ item, rows, isReadOnly }: LineTableProps): ReactNode {
  const { messages, typeContext } = useEnvironment();
  const columns = useMemo(
    () => item.fields.filter(({ node }) => node.kind === "scalar" && !isHiddenField(node)),
    [item],
  );
  return (
    <div className="ft-lines">
      <table>
        <thead>
          <tr>
            {!isReadOnly && <td className="ft-lines-grip" />}
            {columns.map((column) => (
              <th key={column.key} scope="col" data-numeric={isNumeric(column) ? "" : undefined}>
                {typeContext.translate(column.label)}
              </th>
            ))}
            {!isReadOnly && (
              <th scope="col" className="ft-lines-actions">
                <span className="ft-visually-hidden">{messages.actions}</span>
              </th>
            )}
          </tr>
        </thead>
        {rows.map((row) => (
          <Line key={row.slot.id} {...row} columns={columns} />
        ))}
      </table>
    </div>
  );
}
