"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { Spinner } from "../../../ui/Spinner.js";
import { useIsSubmitting } from "../../form/hookForm/useIsSubmitting.js";

/** A `SchemaForm`'s submit button, which shows while the submit is under way. */
export function SubmitButton({
  isDanger,
  children,
}: {
  isDanger?: boolean;
  children: ReactNode;
}): ReactNode {
  const isSubmitting = useIsSubmitting();
  return (
    <Button
      type="submit"
      variant={isDanger ? "danger" : "primary"}
      aria-busy={isSubmitting || undefined}
    >
      {isSubmitting && <Spinner />}
      {children}
    </Button>
  );
}
