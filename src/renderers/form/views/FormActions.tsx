"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import { Spinner } from "../../../ui/Spinner.js";
import { positionIn, stepsOf } from "../tree/sections.js";
import { useEnvironment } from "./context.js";
import { StepButtons } from "./StepButtons.js";

interface FormActionsProps {
  submitLabel: ReactNode;
  children: ReactNode;
}

/** The submit button or the host's own buttons, behind a wizard's Back and Next. */
export function FormActions({ submitLabel, children }: FormActionsProps): ReactNode {
  const { store, messages, isReadOnly } = useEnvironment();
  const isSubmitting = useStore(store.state, (state) => state.isSubmitting);
  const wizard = useStore(store.state, ({ root }) => root.inner);
  const count = useStore(store.state, ({ root }) => stepsOf(root.inner).length);
  const at = useStore(store.state, ({ root: { inner } }) =>
    positionIn(stepsOf(inner), inner.interaction.section),
  );
  if (isReadOnly) return children ? <div className="ft-form-actions">{children}</div> : null;
  return (
    <StepButtons {...{ wizard, at, count }}>
      {children !== undefined ? (
        children
      ) : (
        <Button type="submit" variant="primary" aria-busy={isSubmitting || undefined}>
          {isSubmitting && <Spinner />}
          {submitLabel ?? messages.submit}
        </Button>
      )}
    </StepButtons>
  );
}
