"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { Choice } from "../../../ui/Choice.js";
import { Panel, type PanelAnchor } from "../../../ui/popups/Panel.js";
import { useTableMessages } from "../useTableMessages.js";

export interface ColumnChooserProps extends PanelAnchor {
  columns: readonly { id: string; label: string; isVisible: boolean; toggle: () => void }[];
  onReset: () => void;
}

export default function ColumnChooser(props: ColumnChooserProps): ReactNode {
  const { columns, anchor, onClose, onReset } = props;
  const messages = useTableMessages();
  const isOneLeft = columns.filter(({ isVisible }) => isVisible).length === 1;
  return (
    <Panel anchor={anchor} onClose={onClose} label={messages.columns}>
      {columns.map(({ id, label, isVisible, toggle }) => (
        <Choice
          key={id}
          type="checkbox"
          checked={isVisible}
          disabled={isVisible && isOneLeft}
          onChange={toggle}
        >
          {label}
        </Choice>
      ))}
      <hr className="ft-menu-separator" />
      <Button variant="link" className="ft-menu-item" onClick={onReset}>
        {messages.resetColumns}
      </Button>
    </Panel>
  );
}
