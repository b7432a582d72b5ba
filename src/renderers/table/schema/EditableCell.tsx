"use client";

import { useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { toExactNumber } from "../../../data/engine/decimals.js";
import { Button } from "../../../ui/Button.js";
import { lazyPart } from "../../../ui/lazyPart.js";
import { useTableMessages } from "../useTableMessages.js";
import { useScope } from "./context.js";
import { isOpen, saveCell, type EditedCell } from "./saveCell.js";
import { paramsOf } from "./useValueLabels.js";

const CellEditor = lazyPart(() => import("./CellEditor.js"));

interface EditableCellProps<Row extends object> extends EditedCell<Row> {
  rowName: string;
  /** False where arrow keys reach the cell, and Enter opens it. */
  isTabStop: boolean;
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
  const { rowName, isTabStop, children, ...cell } = props;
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
        tabIndex={isTabStop ? undefined : -1}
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
