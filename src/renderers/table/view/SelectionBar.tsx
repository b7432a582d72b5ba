"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import type { TableModel } from "../instance/useTableInstance.js";
import { allRows } from "../selection.js";
import { useTableMessages } from "../useTableMessages.js";

interface SelectionBarProps<Row extends object> {
  model: TableModel<Row>;
  /** Takes the focus from a button that is about to go. */
  onLeave: () => void;
}

export function SelectionBar<Row extends object>(props: SelectionBarProps<Row>): ReactNode {
  const { model, onLeave } = props;
  const { selection, count, update, getRows } = model.selecting;
  const { total = 0, isOutdated } = model.source;
  const clear = (): void => model.table.resetRowSelection(true);
  const messages = useTableMessages();

  const button = (label: string, act: () => void): ReactNode => (
    <Button
      variant="link"
      onClick={() => {
        onLeave();
        act();
      }}
    >
      {label}
    </Button>
  );

  return (
    <div className="ft-table-selection" data-active={count > 0 || undefined}>
      <span className="ft-table-selection-count" aria-live="polite">
        {count > 0 && messages.selected(count)}
      </span>
      {count > 0 && (
        <>
          {count < total &&
            !isOutdated &&
            button(messages.selectMatching(total), () => update(() => allRows))}
          {button(messages.clearSelection, clear)}
          <div className="ft-table-tools">
            {model.source.props.bulkActions?.({ selection, count, clear, getRows })}
          </div>
        </>
      )}
    </div>
  );
}
