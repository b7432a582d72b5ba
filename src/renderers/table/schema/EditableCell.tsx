"use client";

import { useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { toExactNumber } from "../../../data/engine/decimals.js";
import { fieldAccess } from "../../../data/records/fieldAccess.js";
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
  const isOpen = fieldAccess(field.leaf?.fields ?? [], row, context.timezone) === "open";
  if (!field.scalar || !isOpen) return children;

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
