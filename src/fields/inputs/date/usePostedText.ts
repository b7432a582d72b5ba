"use client";

import { useEffect, type RefObject } from "react";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import type { NativeControl } from "../props.js";

/** Has a native form post `text` for a control, in place of the text that the control shows. */
export function usePostedText(
  ref: RefObject<NativeControl | null>,
  text: string | undefined,
): void {
  const rewrite = useStableCallback(({ formData }: FormDataEvent): void => {
    const control = ref.current;
    if (!control || text === undefined) return;
    const { name } = control;
    const values = formData.getAll(name);
    const position = values.indexOf(control.value);
    if (position < 0) return;
    // Controls may share a name, and FormData can't replace one value of several.
    values.with(position, text).forEach((value, index) => {
      if (index === 0) formData.set(name, value);
      else formData.append(name, value);
    });
  });

  useEffect(() => {
    const form = ref.current?.form;
    form?.addEventListener("formdata", rewrite);
    return () => form?.removeEventListener("formdata", rewrite);
  }, [ref, rewrite]);
}
