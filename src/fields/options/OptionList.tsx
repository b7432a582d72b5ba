"use client";

import { useMemo, useRef, useState, type ReactNode, type UIEvent } from "react";
import { useLayoutEffect } from "../../ui/hooks/useLayoutEffect.js";
import { Icon } from "../../ui/Icon.js";
import { byGroup, type Choice } from "./choices.js";
import { drawOption } from "./drawOption.js";
import { ListStatus } from "./ListStatus.js";
import { rowsInView, rowsOf, type Row } from "./rows.js";
import type { Listbox } from "./useListbox.js";

export interface OptionListProps {
  listbox: Listbox;
  label: string;
  isSelected: (choice: Choice) => boolean;
  onPick: (choice: Choice, event: UIEvent) => void;
  multiple?: boolean;
  renderChoice?: (choice: Choice) => ReactNode;
  emptyResult?: ReactNode;
}

/** A longer list has rows of one height, and draws only those in view. */
const longList = 300;

/** Scrolls the list alone, since scrollIntoView would move the page too. A far row is centred. */
function reveal(list: HTMLElement, row: HTMLElement): void {
  const highest = row.offsetTop;
  const lowest = highest + row.offsetHeight - list.clientHeight;
  const nearest = Math.min(Math.max(list.scrollTop, lowest), highest);
  const isFar = Math.abs(nearest - list.scrollTop) > row.offsetHeight * 2;
  list.scrollTop = isFar ? (highest + lowest) / 2 : nearest;
}

export function OptionList(props: OptionListProps): ReactNode {
  const { listbox, label, isSelected, onPick, multiple, renderChoice, emptyResult } = props;
  const { id, found, activeIndex } = listbox;
  const list = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const rows = useMemo(() => rowsOf(found.choices), [found.choices]);
  const isLong = rows.length > longList;
  const activeRow = rows.find((row) => row.choice && row.index === activeIndex);
  const shown = isLong ? rowsInView(rows, Math.min(top, rows.length - 1), activeRow) : rows;
  const firstKey = found.choices[0]?.key;

  useLayoutEffect(() => {
    if (list.current) list.current.scrollTop = 0;
  }, [firstKey]);

  useLayoutEffect(() => {
    const row = list.current?.querySelector<HTMLElement>("[data-active]");
    if (list.current && row) reveal(list.current, row);
  }, [activeIndex]);

  function onScroll({ currentTarget }: UIEvent<HTMLElement>): void {
    const { scrollTop, scrollHeight, clientHeight } = currentTarget;
    if (isLong) setTop(Math.floor((scrollTop / scrollHeight) * rows.length));
    const isNearEnd = scrollTop + clientHeight * 1.25 >= scrollHeight;
    if (isNearEnd && found.status === "ready") found.loadMore?.();
  }

  function renderRow({ place, index, group, choice }: Row): ReactNode {
    const style = isLong ? { top: `calc(${place} * var(--ft-row-height))` } : undefined;
    if (!choice) {
      return (
        <div key={`heading ${index}`} className="ft-option-heading" style={style} aria-hidden>
          {group}
        </div>
      );
    }
    const selected = isSelected(choice);
    return (
      <div
        key={choice.key}
        id={`${id}-${index}`}
        role="option"
        className="ft-option"
        style={style}
        aria-selected={selected}
        aria-posinset={index + 1}
        aria-setsize={found.loadMore ? -1 : found.choices.length}
        data-active={index === activeIndex || undefined}
        onClick={(event) => onPick(choice, event)}
      >
        <span className="ft-option-label">{renderChoice?.(choice) ?? drawOption(choice)}</span>
        {selected && <Icon name="check" />}
      </div>
    );
  }

  function renderRun(run: Row[], index: number): ReactNode {
    const group = run[0]?.group;
    if (group === undefined) return run.map(renderRow);
    return (
      <div key={`${index} ${group}`} role="group" aria-label={group}>
        {run.map(renderRow)}
      </div>
    );
  }

  const height = isLong ? `calc(${rows.length} * var(--ft-row-height))` : undefined;
  return (
    // Focus stays in the text input.
    <div className="ft-options" onMouseDown={(event) => event.preventDefault()}>
      {rows.length > 0 && (
        <div
          ref={list}
          id={id}
          role="listbox"
          className="ft-listbox"
          tabIndex={-1}
          aria-label={label}
          aria-multiselectable={multiple}
          data-long={isLong || undefined}
          onScroll={onScroll}
        >
          <div style={{ height }}>{byGroup(shown).map(renderRun)}</div>
        </div>
      )}
      <ListStatus found={found} emptyResult={emptyResult} />
    </div>
  );
}
