"use client";

import type { ReactNode } from "react";
import { Badge } from "../../../ui/Badge.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import { errorsWithin } from "../store/FieldSnapshots.js";
import type { FieldState } from "../tree/FieldState.js";
import { useEnvironment } from "./context.js";

/** How many errors a tab or a step holds. */
export function ErrorCount({ fields }: { fields: readonly FieldState[] }): ReactNode {
  const { store, messages, typeContext } = useEnvironment();
  const count = errorsWithin(
    useStore(store.state, (state) => state.errors),
    fields,
  ).length;
  if (count === 0) return null;
  return (
    <Badge tone="danger">
      <span aria-hidden="true">{count.toLocaleString(typeContext.locale)}</span>
      <span className="ft-visually-hidden"> {messages.problemCount(count)}</span>
    </Badge>
  );
}
