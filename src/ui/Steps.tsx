"use client";

import type { ReactNode } from "react";
import { replaceable } from "./components.js";
import { Icon } from "./Icon.js";

/** A wizard's list of steps. The current step's fields are drawn below it by the form. */
export interface StepsProps {
  /** The list's accessible name. */
  label: string;
  /** The wizard's steps, in order. */
  steps: readonly {
    id: string;
    label: string;
    /** The step's position from 1, in the locale's digits. */
    number: string;
    /** The number of errors in the step, drawn as a badge. */
    badge: ReactNode;
  }[];
  /** The step on screen, counted from 0. */
  currentIndex: number;
  /** Asks for a step. Going forward, the form stops at the first step that has an error. */
  onSelect: (index: number) => void;
}

export function DefaultSteps({ label, steps, currentIndex, onSelect }: StepsProps): ReactNode {
  return (
    <ol className="ft-steps" aria-label={label}>
      {steps.map((step, index) => (
        <li key={step.id}>
          <button
            type="button"
            className="ft-step"
            aria-current={index === currentIndex ? "step" : undefined}
            data-done={index < currentIndex ? "" : undefined}
            onClick={() => onSelect(index)}
          >
            <span className="ft-step-mark" aria-hidden="true">
              {index < currentIndex ? <Icon name="check" /> : step.number}
            </span>
            <span className="ft-step-title">{step.label}</span>
            {step.badge}
          </button>
        </li>
      ))}
    </ol>
  );
}

export const Steps = replaceable("Steps", DefaultSteps);
