"use client";

import { useFormState } from "react-hook-form";

/** Whether the form around this component is being submitted. */
export function useIsSubmitting(): boolean {
  return useFormState().isSubmitting;
}
