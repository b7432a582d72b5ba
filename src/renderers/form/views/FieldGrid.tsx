"use client";

import type { ReactNode } from "react";
import type { Slot } from "../state/Slot.js";
import { SlotView } from "./SlotView.js";

// Twenty-four fields fill whole rows at two, three or four to a row.
const batchSize = 24;
const manyFields = 72;

/** Fields on the twelve-column grid. Of a long form, the browser lays out only the batches in view. */
export function FieldGrid({ slots }: { slots: readonly Slot[] }): ReactNode {
  // A field stays in its batch when others come and go, so that it is never mounted anew.
  const batches = new Map<number, ReactNode[]>();
  for (const slot of slots) {
    const index = Math.floor(slot.index / batchSize);
    const batch = batches.get(index) ?? [];
    batch.push(<SlotView key={slot.id} slot={slot} />);
    batches.set(index, batch);
  }
  if (slots.length === 0) return null;
  return (
    <div className="ft-grid" data-long={slots.length > manyFields ? "" : undefined}>
      {Array.from(batches, ([index, fields]) => (
        <div className="ft-grid-batch" key={index}>
          {fields}
        </div>
      ))}
    </div>
  );
}
