"use client";

import type { ReactNode } from "react";
import { Menu, type MenuItem } from "../../../ui/popups/Menu.js";
import type { PanelAnchor } from "../../../ui/popups/Panel.js";
import { useTableMessages } from "../useTableMessages.js";
import { menuItems, type MenuSubject } from "./menuItems.js";

export default function ColumnMenu(
  props: MenuSubject & PanelAnchor & { label: string },
): ReactNode {
  const { anchor, onClose } = props;
  const messages = useTableMessages();
  const groups = menuItems(props, messages).map((group) =>
    group.map(({ label, act, isDisabled, repeats }): MenuItem => ({
      label,
      isDisabled,
      onSelect(event) {
        if (isDisabled) return;
        if (!repeats) {
          // Before the column moves, so that React carries the focus along with it.
          anchor.focus();
          onClose();
        }
        props.withEvent(event, act);
      },
    })),
  );
  return <Menu anchor={anchor} onClose={onClose} label={props.label} groups={groups} />;
}
