"use client";

import type { ComponentProps, ReactNode } from "react";
import { Menu, type MenuItem } from "../../../ui/popups/Menu.js";
import { PanelButton } from "../../../ui/popups/PanelButton.js";

interface MenuButtonProps extends Omit<ComponentProps<typeof PanelButton>, "panel" | "ref"> {
  /** The menu's accessible name. */
  label: string;
  /** Empty ones are left out. */
  groups: readonly (readonly MenuItem[])[];
}

/** A button with a menu that closes on any choice. */
export function MenuButton({ label, groups, ...button }: MenuButtonProps): ReactNode {
  return (
    <PanelButton
      {...button}
      aria-haspopup="menu"
      panel={({ anchor, onClose }) => {
        const closing = (item: MenuItem): MenuItem => ({
          ...item,
          onSelect(event) {
            onClose();
            // A dialog that the item opens gives the focus back to where it was.
            anchor.focus();
            item.onSelect(event);
          },
        });
        const filled = groups.filter(({ length }) => length > 0).map((group) => group.map(closing));
        return <Menu anchor={anchor} onClose={onClose} label={label} groups={filled} />;
      }}
    />
  );
}
