"use client";

import type { ReactNode } from "react";
import { useEnvironment, useFormState } from "../context.js";
import { positionIn, stepsOf } from "../state/sections.js";
import { StepButtons } from "./StepButtons.js";

interface FormActionsProps {
  submitLabel: ReactNode;
  children: ReactNode;
}

/** The submit button or the host's own buttons, behind a wizard's Back and Next. */
export function FormActions({ submitLabel, children }: FormActionsProps): ReactNode {
  const { store, messages, isReadOnly } = useEnvironment();
  const isSubmitting = useFormState(store, (state) => state.isSubmitting);
  const wizard = useFormState(store, ({ root }) => root.inner);
  const count = useFormState(store, ({ root }) => stepsOf(root.inner).length);
  const at = useFormState(store, ({ root: { inner } }) =>
    positionIn(stepsOf(inner), inner.section),
  );
  if (isReadOnly) return children ? <div className="ft-form-actions">{children}</div> : null;
  return (
    <StepButtons {...{ wizard, at, count }}>
      {children !== undefined ? (
        children
      ) : (
        <button
          type="submit"
          className="ft-button"
          data-variant="primary"
          aria-busy={isSubmitting || undefined}
        >
          {isSubmitting && <span className="ft-spinner" />}
          {submitLabel ?? messages.submit}
        </button>
      )}
    </StepButtons>
  );
}
