"use client";

import type { KeyboardEvent, ReactNode } from "react";
import { replaceable } from "./components.js";

/** The row of tabs. The panels are drawn below it by the form, which keeps them all mounted. */
export interface TabsProps {
  /** The tabs, in order. */
  tabs: readonly {
    /** The id for the tab's element. Its panel is labelled by it. */
    id: string;
    /** For the tab's `aria-controls`. */
    panelId: string;
    label: string;
    /** The number of errors in the panel, drawn as a badge. */
    badge: ReactNode;
  }[];
  /** The tab on screen, counted from 0. */
  selectedIndex: number;
  /** Called with the index of the tab that the user chose. */
  onSelect: (index: number) => void;
}

export function DefaultTabs({ tabs, selectedIndex, onSelect }: TabsProps): ReactNode {
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const forward = getComputedStyle(event.currentTarget).direction === "rtl" ? -1 : 1;
    const targets: Record<string, number | undefined> = {
      ArrowRight: selectedIndex + forward,
      ArrowLeft: selectedIndex - forward,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    event.currentTarget.querySelectorAll("button")[index]?.focus();
    onSelect(index);
  }

  return (
    <div className="ft-tabs" role="tablist" onKeyDown={onKeyDown}>
      {tabs.map(({ id, panelId, label, badge }, index) => (
        <button
          key={id}
          type="button"
          className="ft-tab"
          role="tab"
          id={id}
          aria-controls={panelId}
          aria-selected={index === selectedIndex}
          tabIndex={index === selectedIndex ? 0 : -1}
          onClick={() => onSelect(index)}
        >
          {label}
          {badge}
        </button>
      ))}
    </div>
  );
}

export const Tabs = replaceable("Tabs", DefaultTabs);
