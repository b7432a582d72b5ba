"use client";

import { useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { getOwn } from "../../../base/objects.js";
import { toExactNumber } from "../../../data/engine/decimals.js";
import { evaluate, type Scope } from "../../../schema/expressions/evaluate.js";
import { isTrue } from "../../../schema/expressions/operators.js";
import { Button } from "../../../ui/Button.js";
import { lazyPart } from "../../../ui/lazyPart.js";
import type { RowId } from "../rowIds.js";
import { useTableMessages } from "../useTableMessages.js";
import { useScope } from "./context.js";
import type { TableField } from "./fieldsToShow.js";
import type { SchemaTableProps } from "./props.js";
import type { RowSaves } from "./RowSaves.js";
import { saveCell } from "./saveCell.js";
import { paramsOf } from "./useValueLabels.js";

const CellEditor = lazyPart(() => import("./CellEditor.js"));

export interface EditedCell<Row extends object> {
  field: TableField;
  row: Row;
  id: RowId;
  onSave: NonNullable<SchemaTableProps<Row>["onCellEdit"]>;
  saves: RowSaves<Row>;
}

interface EditableCellProps<Row extends object> extends EditedCell<Row> {
  rowName: string;
  children: ReactNode;
}

/** Whether a form would let the user change this value in this row. */
function isOpen({ leaf }: TableField, row: unknown, zone: string): boolean {
  let scope: Scope = { value: row, parent: undefined };
  for (const { key, node } of leaf?.fields ?? []) {
    const { computed, readOnlyWhen, visibleWhen } = node.hints;
    if (node.readOnly || computed !== undefined) return false;
    if (readOnlyWhen !== undefined && isTrue(evaluate(readOnlyWhen, scope, zone))) return false;
    if (visibleWhen !== undefined && !isTrue(evaluate(visibleWhen, scope, zone))) return false;
    scope = { value: getOwn(scope.value, key), parent: scope };
  }
  return true;
}

/** Up and down go to the same column's button in the nearest row that has one. */
function moveByArrow(event: KeyboardEvent<HTMLElement>): void {
  const cell = event.currentTarget.closest("td");
  if (!cell || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
  const selector = `:scope > tr > td:nth-child(${cell.cellIndex + 1}) [data-edit-cell]`;
  const buttons = [...(cell.closest("tbody")?.querySelectorAll<HTMLElement>(selector) ?? [])];
  event.preventDefault();
  buttons[buttons.indexOf(event.currentTarget) + (event.key === "ArrowUp" ? -1 : 1)]?.focus();
}

export function EditableCell<Row extends object>(props: EditableCellProps<Row>): ReactNode {
  const { rowName, children, ...cell } = props;
  const { field, row, id } = cell;
  const messages = useTableMessages();
  const scope = useScope();
  const { drafts, context } = scope;
  const draftKey = JSON.stringify([id, field.key]);
  const [mode, setMode] = useState<"showing" | "editing" | "resumed">(
    drafts.has(draftKey) ? "resumed" : "showing",
  );
  const returnsFocus = useRef(false);
  if (!field.scalar || !isOpen(field, row, context.timezone)) return children;

  const shown = (
    <div className="ft-table-editable" data-editable onDoubleClick={() => setMode("editing")}>
      <span className="ft-table-editable-value">{children}</span>
      <Button
        variant="icon"
        size="xs"
        icon="pencil"
        data-edit-cell=""
        aria-label={messages.editCell(field.label, rowName)}
        ref={(button) => {
          if (!button || !returnsFocus.current) return;
          returnsFocus.current = false;
          button.focus();
        }}
        onClick={() => setMode("editing")}
        onKeyDown={moveByArrow}
      />
    </div>
  );
  if (mode === "showing") return shown;
  const value = field.read(row);
  return (
    <CellEditor
      fallback={shown}
      label={field.label}
      value={field.scalar.definition.holds === "number" ? toExactNumber(value) : value}
      params={paramsOf(field, row)}
      save={(edited) => saveCell(cell, edited, scope)}
      node={field.scalar}
      draftKey={draftKey}
      autoFocus={mode === "editing"}
      onClose={(hadFocus) => {
        returnsFocus.current = hadFocus;
        setMode("showing");
      }}
    />
  );
}
