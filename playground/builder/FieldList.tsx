import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { Icon } from "../controls/Icon.js";
import { typeOf } from "./fieldTypes.js";
import type { FieldEntry } from "./outline.js";

interface FieldListProps {
  entries: readonly FieldEntry[];
  selected: FieldEntry | undefined;
  onSelect: (entry: FieldEntry) => void;
  onMove: (entry: FieldEntry, to: number) => void;
}

interface Drag {
  entry: FieldEntry;
  over: FieldEntry;
}

const steps: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

function dropSide(drag: Drag | undefined, entry: FieldEntry): string | undefined {
  if (drag?.over.id !== entry.id || drag.entry.id === entry.id) return undefined;
  return entry.index < drag.entry.index ? "before" : "after";
}

/** Sibling fields, which their handles reorder by dragging or by the arrow keys. */
export function FieldList(props: FieldListProps): ReactNode {
  const { entries, selected, onSelect, onMove } = props;
  const [drag, setDrag] = useState<Drag>();

  function startDrag(event: PointerEvent<HTMLElement>, entry: FieldEntry): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ entry, over: entry });
  }

  function continueDrag({ currentTarget, clientY }: PointerEvent<HTMLElement>): void {
    if (!drag) return;
    const rows = Array.from(currentTarget.closest("ul")?.children ?? []);
    const index = rows.findIndex((row) => clientY < row.getBoundingClientRect().bottom);
    const over = entries.at(index);
    if (!over || over.id === drag.over.id) return;
    rows.at(index)?.firstElementChild?.scrollIntoView({ block: "nearest" });
    setDrag({ ...drag, over });
  }

  function onKey(event: KeyboardEvent, entry: FieldEntry): void {
    if (event.key === "Escape") setDrag(undefined);
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    onMove(entry, entry.index + step);
  }

  return (
    <ul className="fields">
      {entries.map((entry) => (
        <li
          key={entry.id}
          data-drop={dropSide(drag, entry)}
          data-dragged={drag?.entry.id === entry.id || undefined}
        >
          <div className="field-row" data-selected={entry === selected || undefined}>
            <button
              type="button"
              className="field-grip"
              aria-label={`Reorder ${entry.name}`}
              title="Drag, or press the up and down arrow keys"
              onPointerDown={(event) => startDrag(event, entry)}
              onPointerMove={continueDrag}
              onPointerUp={() => drag && onMove(drag.entry, drag.over.index)}
              onLostPointerCapture={() => setDrag(undefined)}
              onKeyDown={(event) => onKey(event, entry)}
            >
              <Icon name="grip" />
            </button>
            <button
              type="button"
              className="field-pick"
              aria-current={entry === selected}
              onClick={() => onSelect(entry)}
            >
              <span>{entry.name || "(no name)"}</span> <small>{typeOf(entry.field).label}</small>
            </button>
          </div>
          {entry.children.length > 0 && <FieldList {...props} entries={entry.children} />}
        </li>
      ))}
    </ul>
  );
}
