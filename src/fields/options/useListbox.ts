"use client";

import { useId, useState, type InputHTMLAttributes, type KeyboardEvent } from "react";
import type { Choice } from "./choices.js";
import type { OptionSearch } from "./useOptionSearch.js";

export interface Listbox {
  id: string;
  found: OptionSearch;
  /** The highlighted choice's index, or -1. */
  activeIndex: number;
  active: Choice | undefined;
  activate: (choice: Choice | undefined) => void;
  /** Moves the highlight on an arrow or page key, and says whether the key was one of those. */
  navigate: (event: KeyboardEvent) => boolean;
  /** For the text input that keeps focus while the list is open. */
  inputProps: InputHTMLAttributes<HTMLInputElement>;
}

const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

export function useListbox(found: OptionSearch, isOpen: boolean, startKey?: string): Listbox {
  const { choices } = found;
  const id = useId();
  const [activeKey, setActiveKey] = useState(startKey);
  const activeIndex = isOpen ? choices.findIndex((choice) => choice.key === activeKey) : -1;
  const isListed = isOpen && choices.length > 0;

  function navigate(event: KeyboardEvent): boolean {
    const step = steps[event.key];
    if (!step) return false;
    event.preventDefault();
    const last = choices.length - 1;
    let next = Math.min(Math.max(activeIndex + step, 0), last);
    if (step === -1 && activeIndex <= 0) next = last;
    if (step === 1 && activeIndex === last && found.status === "ready" && !found.loadMore) next = 0;
    setActiveKey(choices[next]?.key);
    if (next === last && found.status === "ready") found.loadMore?.();
    return true;
  }

  return {
    id,
    found,
    activeIndex,
    active: choices[activeIndex],
    activate: (choice) => setActiveKey(choice?.key),
    navigate,
    inputProps: {
      role: "combobox",
      autoComplete: "off",
      spellCheck: false,
      "aria-autocomplete": "list",
      "aria-expanded": isListed,
      "aria-controls": isListed ? id : undefined,
      "aria-activedescendant": activeIndex < 0 ? undefined : `${id}-${activeIndex}`,
    },
  };
}
