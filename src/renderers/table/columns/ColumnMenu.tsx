"use client";

import { Fragment, type KeyboardEvent, type ReactNode } from "react";
import { useTableMessages } from "../useTableMessages.js";
import { Panel } from "../view/Panel.js";
import type { PanelAnchor } from "../view/PanelButton.js";
import { menuItems, type MenuSubject } from "./menuItems.js";

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>("[role=menuitem]")];
  const at = items.findIndex((item) => item === event.target);
  const steps = new Map([
    ["ArrowDown", (at + 1) % items.length],
    ["ArrowUp", Math.max(at, 0) - 1],
    ["Home", 0],
    ["End", -1],
  ]);
  const next = steps.get(event.key);
  if (next === undefined) return;
  event.preventDefault();
  items.at(next)?.focus();
}

export default function ColumnMenu(props: MenuSubject & PanelAnchor): ReactNode {
  const { anchor, onClose, column } = props;
  const messages = useTableMessages();
  return (
    <Panel
      anchor={anchor}
      onClose={onClose}
      role="menu"
      label={messages.columnOptions(column.label)}
      onKeyDown={moveFocus}
    >
      {menuItems(props, messages).map((group, groupIndex) => (
        <Fragment key={groupIndex}>
          {groupIndex > 0 && <hr className="ft-table-separator" />}
          {group.map(({ label, act, isDisabled, repeats }, index) => (
            <button
              key={label}
              type="button"
              role="menuitem"
              className="ft-table-item"
              tabIndex={groupIndex + index === 0 ? 0 : -1}
              aria-disabled={isDisabled || undefined}
              onClick={(event) => {
                if (isDisabled) return;
                if (!repeats) {
                  // Before the column moves, so that React carries the focus along with it.
                  anchor.focus();
                  onClose();
                }
                act(event);
              }}
            >
              {label}
            </button>
          ))}
        </Fragment>
      ))}
    </Panel>
  );
}
