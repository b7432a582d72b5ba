"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { goToStep } from "../store/sections.js";
import type { FieldState } from "../tree/FieldState.js";
import { useEnvironment } from "./context.js";

interface StepButtonsProps {
  wizard: FieldState;
  at: number;
  count: number;
  /** What stands in place of Next on the last step. */
  children?: ReactNode;
}

export function StepButtons({ wizard, at, count, children }: StepButtonsProps): ReactNode {
  const { store, messages } = useEnvironment();
  // The outermost wizard's Next is the form's submit button, so that Enter presses it.
  const isOutermost = wizard.depth === 0;
  const turn = (by: number) => (): void => void goToStep(store, wizard, at + by);
  return (
    <div className="ft-form-actions">
      {at > 0 && <Button onClick={turn(-1)}>{messages.back}</Button>}
      {at < count - 1 ? (
        <Button
          type={isOutermost ? "submit" : "button"}

          variant="primary"
          onClick={isOutermost ? undefined : turn(1)}
        >
          {messages.next}
        </Button>
      ) : (
        children
      )}
    </div>
  );
}
