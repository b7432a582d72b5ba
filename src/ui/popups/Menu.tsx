"use client";

import { useListNavigation } from "@floating-ui/react";
import { Fragment, useRef, useState, type ReactNode, type SyntheticEvent } from "react";
import { replaceable } from "../components.js";
import { AnchoredPopup } from "./AnchoredPopup.js";
import type { PanelAnchor } from "./Panel.js";
import { hanging, usePopup } from "./usePopup.js";

export interface MenuItem {
  /** The text on screen. */
  label: string;
  /** It also closes the menu, unless the item is one to use several times over. */
  onSelect: (event: SyntheticEvent) => void;
  /** It can take the focus, but does nothing. */
  isDisabled?: boolean;
  /** Of several choices, it is the one in use. */
  isCurrent?: boolean;
}

/** A menu that hangs from a button. It is mounted only while it is open. */
export interface MenuProps extends PanelAnchor {
  /** The accessible name. */
  label: string;
  /** A line separates one group from the next. */
  groups: readonly (readonly MenuItem[])[];
}

const noneSkipped: number[] = [];

export function DefaultMenu({ anchor, onClose, label, groups }: MenuProps): ReactNode {
  const popup = usePopup({ ...hanging, anchor, onOpenChange: () => onClose() });
  const listRef = useRef<(HTMLElement | null)[]>([]);
  const [activeIndex, setActiveIndex] = useState<number | null>(0);
  const navigation = useListNavigation(popup.context, {
    listRef,
    activeIndex,
    onNavigate: setActiveIndex,
    loop: true,
    disabledIndices: noneSkipped,
    focusItemOnHover: false,
  });
  const items = groups.flat();

  function drawItem(item: MenuItem): ReactNode {
    const index = items.indexOf(item);
    return (
      <button
        key={item.label}
        ref={(element) => {
          listRef.current[index] = element;
        }}
        type="button"
        role="menuitem"
        className="ft-menu-item"
        tabIndex={index === activeIndex ? 0 : -1}
        aria-disabled={item.isDisabled || undefined}
        aria-current={item.isCurrent || undefined}
        onFocus={() => setActiveIndex(index)}
        onClick={item.onSelect}
      >
        {item.label}
      </button>
    );
  }

  return (
    <AnchoredPopup
      popup={popup}
      interactions={[navigation]}
      className="ft-popover ft-popup-panel"
      role="menu"
      aria-label={label}
    >
      {groups.map((group, index) => (
        <Fragment key={index}>
          {index > 0 && <hr className="ft-menu-separator" />}
          {group.map(drawItem)}
        </Fragment>
      ))}
    </AnchoredPopup>
  );
}

export const Menu = replaceable("Menu", DefaultMenu);
