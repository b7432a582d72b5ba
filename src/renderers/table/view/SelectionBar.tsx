"use client";

import type { ReactNode } from "react";
import type { Selecting } from "../state/useSelection.js";
import { useTableMessages } from "../useTableMessages.js";
import type { TableModel } from "./model.js";

interface SelectionBarProps<Row> {
  table: TableModel<Row>;
  selecting: Selecting<Row>;
  /** Takes the focus from a button that is about to go. */
  onLeave: () => void;
}

export function SelectionBar<Row>(props: SelectionBarProps<Row>): ReactNode {
  const { table, selecting, onLeave } = props;
  const { selection, count, clear, getRows } = selecting;
  const { total = 0 } = table;
  const messages = useTableMessages();

  const button = (label: string, act: () => void): ReactNode => (
    <button
      type="button"
      className="ft-link-button"
      onClick={() => {
        onLeave();
        act();
      }}
    >
      {label}
    </button>
  );

  return (
    <div className="ft-table-selection" data-active={count > 0 || undefined}>
      <span className="ft-table-selection-count" aria-live="polite">
        {count > 0 && messages.selected(count)}
      </span>
      {count > 0 && (
        <>
          {count < total && button(messages.selectMatching(total), selecting.selectAll)}
          {button(messages.clearSelection, clear)}
          <div className="ft-table-tools">
            {table.props.bulkActions?.({ selection, count, clear, getRows })}
          </div>
        </>
      )}
    </div>
  );
}
