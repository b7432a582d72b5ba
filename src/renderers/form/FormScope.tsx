"use client";

import type { ReactNode } from "react";
import { HookFormProvider } from "./hookForm/useHookForm.js";
import type { FormEngine } from "./useFormEngine.js";
import { FormContext } from "./views/context.js";

/** Lets the fields inside, and react-hook-form's own hooks, find a form. */
export function FormScope({
  engine,
  children,
}: {
  engine: FormEngine;
  children: ReactNode;
}): ReactNode {
  return (
    <HookFormProvider form={engine.handle.form}>
      <FormContext.Provider value={engine.environment}>{children}</FormContext.Provider>
    </HookFormProvider>
  );
}
