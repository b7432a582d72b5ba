"use client";

import type { ReactNode } from "react";
import type { FieldState } from "../tree/FieldState.js";
import { FieldView } from "./FieldView.js";

// Twenty-four fields fill whole rows at two, three or four to a row.
const batchSize = 24;
const manyFields = 72;

/** Fields on the twelve-column grid. Of a long form, the browser lays out only the batches in view. */
export function FieldGrid({ fields }: { fields: readonly FieldState[] }): ReactNode {
  // A field stays in its batch when others come and go, so that it is never mounted anew.
  const batches = new Map<number, ReactNode[]>();
  for (const field of fields) {
    const index = Math.floor(field.position.index / batchSize);
    const batch = batches.get(index) ?? [];
    batch.push(<FieldView key={field.id} field={field} />);
    batches.set(index, batch);
  }
  if (fields.length === 0) return null;
  return (
    <div className="ft-grid" data-long={fields.length > manyFields ? "" : undefined}>
      {Array.from(batches, ([index, batch]) => (
        <div className="ft-grid-batch" key={index}>
          {batch}
        </div>
      ))}
    </div>
  );
}
