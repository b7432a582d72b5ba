"use client";

import type { ReactNode } from "react";
import { useEnvironment, useFormState } from "../context.js";
import { errorsWithin } from "../state/sections.js";
import type { Slot } from "../state/Slot.js";

/** How many errors a tab or a step holds. */
export function ErrorCount({ fields }: { fields: readonly Slot[] }): ReactNode {
  const { store, messages, typeContext } = useEnvironment();
  const count = errorsWithin(
    useFormState(store, (state) => state.errors),
    fields,
  ).length;
  if (count === 0) return null;
  return (
    <span className="ft-badge" data-tone="danger">
      <span aria-hidden="true">{count.toLocaleString(typeContext.locale)}</span>
      <span className="ft-visually-hidden"> {messages.problemCount(count)}</span>
    </span>
  );
}
