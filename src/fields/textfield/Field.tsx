"use client";

import type { ReactNode } from "react";
import { Input } from "./Input.js";
import { InputWrapper } from "./InputWrapper.js";
import type { FieldProps } from "./props.js";
import { useInput } from "./useInput.js";

/** The wrapper, input, qualifiers and add-ons that every one-line text field renders. */
export function Field(props: FieldProps): ReactNode {
  const { getWrapperProps, getInputProps, getStartSlots, getEndSlots } = useInput(props);
  // These have no hooks. Calling them as functions saves two components per field in a large form.
  const children = (
    <>
      {getStartSlots()}
      {Input(getInputProps())}
      {getEndSlots()}
    </>
  );
  return InputWrapper(getWrapperProps({ children }));
}
