"use client";

import type { ReactNode } from "react";
import { FormProvider, useForm, type UseFormReturn } from "react-hook-form";
import type { FormControl } from "./HookForm.js";

/** Adds `formState` to the instance. Its owner renders again when a part that was read changes. */
export function useHookForm(formControl: FormControl): UseFormReturn {
  return useForm({ formControl });
}

/** Lets `useFormContext` and react-hook-form's other hooks find the instance. */
export function HookFormProvider({
  form,
  children,
}: {
  form: UseFormReturn;
  children: ReactNode;
}): ReactNode {
  return <FormProvider {...form}>{children}</FormProvider>;
}
