"use client";

import type { ReactNode } from "react";
import { Panel, type PanelAnchor } from "../../../ui/popups/Panel.js";
import { useTableMessages } from "../useTableMessages.js";
import type { ColumnLayout } from "./useColumnLayout.js";

interface ColumnChooserProps extends PanelAnchor {
  columns: ColumnLayout<never>;
}

export default function ColumnChooser(props: ColumnChooserProps): ReactNode {
  const { columns, anchor, onClose } = props;
  const messages = useTableMessages();
  return (
    <Panel anchor={anchor} onClose={onClose} label={messages.columns}>
      {columns.all.map(({ key, label }) => {
        const isShown = columns.shown.some((column) => column.key === key);
        return (
          <label key={key} className="ft-menu-item">
            <input
              type="checkbox"
              className="ft-check ft-plain-check"
              checked={isShown}
              disabled={isShown && columns.shown.length === 1}
              onChange={() => columns.place({ key, hidden: isShown })}
            />
            {label}
          </label>
        );
      })}
      <hr className="ft-menu-separator" />
      <button type="button" className="ft-menu-item" onClick={columns.reset}>
        {messages.resetColumns}
      </button>
    </Panel>
  );
}
