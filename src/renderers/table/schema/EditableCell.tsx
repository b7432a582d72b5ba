"use client";

import { useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { Loader } from "../../../base/Loader.js";
import { Button } from "../../../ui/Button.js";
import { startLoading, useLoaded } from "../../../ui/hooks/useLoaded.js";
import { LoadFailure } from "../../../ui/lazyPart.js";
import { useTableMessages } from "../useTableMessages.js";
import { useScope } from "./context.js";
import { isOpen } from "./isOpen.js";
import type { EditedCell } from "./saveCell.js";

const editorLoader = new Loader(() => import("./CellEditor.js"));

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
  const { drafts, context } = useScope();
  const draftKey = JSON.stringify([id, field.key]);
  const [mode, setMode] = useState<"showing" | "editing" | "resumed">(
    drafts.has(draftKey) ? "resumed" : "showing",
  );
  const { module, status } = useLoaded(editorLoader, mode !== "showing");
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
  if (!module) {
    return (
      <>
        {shown}
        {status === "failed" && <LoadFailure onRetry={() => startLoading(editorLoader)} />}
      </>
    );
  }
  return (
    <module.CellEditor
      cell={cell}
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
