"use client";

import type { ReactNode } from "react";
import { useEnvironment } from "../context.js";
import { stepTo } from "../state/sections.js";
import type { Slot } from "../state/Slot.js";

interface StepButtonsProps {
  wizard: Slot;
  at: number;
  count: number;
  /** What stands in place of Next on the last step. */
  children?: ReactNode;
}

export function StepButtons({ wizard, at, count, children }: StepButtonsProps): ReactNode {
  const { store, messages } = useEnvironment();
  // The outermost wizard's Next is the form's submit button, so that Enter presses it.
  const isOutermost = wizard.depth === 0;
  const turn = (by: number) => (): void => void stepTo(store, wizard, at + by);
  return (
    <div className="ft-form-actions">
      {at > 0 && (
        <button type="button" className="ft-button" onClick={turn(-1)}>
          {messages.back}
        </button>
      )}
      {at < count - 1 ? (
        <button
          type={isOutermost ? "submit" : "button"}
          className="ft-button"
          data-variant="primary"
          onClick={isOutermost ? undefined : turn(1)}
        >
          {messages.next}
        </button>
      ) : (
        children
      )}
    </div>
  );
}
