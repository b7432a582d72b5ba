"use client";

import { memo, useMemo, type ReactNode } from "react";
import type { Field, ObjectNode } from "../../../schema/model/node.js";
import { plainLabel } from "../../../schema/model/plainLabel.js";
import { isHiddenField } from "../../../schema/types/traits.js";
import { Group } from "../../../ui/Group.js";
import { useTableElements } from "../../../ui/tableElements.js";
import { isToggle } from "../../types/inputs/useOptions.js";
import { idOf, useEnvironment, useSnapshot } from "./context.js";
import { FieldGrid } from "./FieldGrid.js";
import { FieldView } from "./FieldView.js";
import { labelOf } from "./labels.js";
import { Grip, RowActions, type RowProps } from "./RowActions.js";
import { RowGap } from "./RowGap.js";
import type { Gap } from "./useDrawnRows.js";

const isNumeric = ({ node }: Field): boolean =>
  node.kind === "scalar" && node.valueType === "number";

/** A box that may stay unticked needs no answer, nor does a field that can't be edited. */
const needsValue = ({ node, required }: Field): boolean =>
  required &&
  !node.nullable &&
  !node.readOnly &&
  node.hints.computed === undefined &&
  !isToggle(node);

const Line = memo(function Line({ columns, ...props }: RowProps & { columns: Field[] }): ReactNode {
  const { field, isReadOnly } = props;
  const environment = useEnvironment();
  const { TableBody, TableRow, TableCell } = useTableElements();
  const snapshot = useSnapshot(field);
  const id = idOf(environment, field);
  // What has no column, such as a field that a condition adds, goes on a line of its own.
  const rest = snapshot.children.filter((child) => !columns.some(({ key }) => key === child.key));
  const extras = rest.filter(({ node }) => !isHiddenField(node));
  const hasColumns = !snapshot.isLeaf && snapshot.node.kind === "object";
  const error = hasColumns ? snapshot.error : undefined;
  return (
    <TableBody
      data-movable=""
      id={hasColumns ? `${id}-box` : undefined}
      data-invalid={error ? "" : undefined}
    >
      <TableRow aria-label={labelOf(field, environment)}>
        {!isReadOnly && (
          <TableCell className="ft-lines-grip">
            {props.hints.canMove !== false && <Grip {...props} />}
          </TableCell>
        )}
        {hasColumns ? (
          columns.map((column) => {
            const cell = snapshot.children.find((child) => child.key === column.key);
            return (
              <TableCell
                key={column.key}
                data-label={plainLabel(column, environment.typeContext.translate)}
                data-numeric={isNumeric(column) ? "" : undefined}
                data-required={!isReadOnly && needsValue(column) ? "" : undefined}
              >
                {cell && <FieldView field={cell} isLabelHidden />}
              </TableCell>
            );
          })
        ) : (
          <TableCell colSpan={columns.length}>
            <FieldView field={field} isLabelHidden />
          </TableCell>
        )}
        {!isReadOnly && (
          <TableCell className="ft-lines-actions">
            <RowActions {...props} />
          </TableCell>
        )}
      </TableRow>
      {hasColumns && (error || extras.length > 0) && (
        <TableRow>
          {!isReadOnly && <TableCell />}
          <TableCell colSpan={columns.length}>
            <Group
              kind="object"
              error={error}
              isRequired={false}
              helpId={`${id}-help`}
              errorId={`${id}-error`}
            >
              <FieldGrid fields={extras} />
            </Group>
          </TableCell>
        </TableRow>
      )}
    </TableBody>
  );
});

interface LineTableProps {
  item: ObjectNode;
  items: (RowProps | Gap)[];
  isReadOnly: boolean;
}

/** A list of objects as a table of inputs, for line items. */
export function LineTable({ item, items, isReadOnly }: LineTableProps): ReactNode {
  const { messages, typeContext } = useEnvironment();
  const { Table, TableHead, TableBody, TableRow, TableHeaderCell, TableCell } = useTableElements();
  const columns = useMemo(
    () => item.fields.filter(({ node }) => node.kind === "scalar" && !isHiddenField(node)),
    [item],
  );
  return (
    <div className="ft-lines">
      <Table>
        <TableHead>
          <TableRow>
            {!isReadOnly && <TableCell className="ft-lines-grip" />}
            {columns.map((column) => (
              <TableHeaderCell
                key={column.key}
                scope="col"
                data-numeric={isNumeric(column) ? "" : undefined}
                data-required={!isReadOnly && needsValue(column) ? "" : undefined}
              >
                {plainLabel(column, typeContext.translate)}
              </TableHeaderCell>
            ))}
            {!isReadOnly && (
              <TableHeaderCell scope="col" className="ft-lines-actions">
                <span className="ft-visually-hidden">{messages.actions}</span>
              </TableHeaderCell>
            )}
          </TableRow>
        </TableHead>
        {items.map((one) =>
          "rows" in one ? (
            <TableBody key={one.key} data-gap="" aria-hidden="true">
              <TableRow>
                <TableCell colSpan={columns.length + (isReadOnly ? 0 : 2)}>
                  <RowGap gap={one} isSimple />
                </TableCell>
              </TableRow>
            </TableBody>
          ) : (
            <Line key={one.field.id} {...one} columns={columns} />
          ),
        )}
      </Table>
    </div>
  );
}
