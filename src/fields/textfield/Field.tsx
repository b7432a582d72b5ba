"use client";

import type { ReactNode } from "react";
import { Input } from "./Input.js";
import { InputWrapper } from "./InputWrapper.js";
import type { FieldProps } from "./props.js";
import { useInput } from "./useInput.js";

/** The building blocks put together as one line: what every member of the family draws. */
export function Field(props: FieldProps): ReactNode {
  const { getWrapperProps, getInputProps, getStartSlots, getEndSlots } = useInput(props);
  // The blocks have no hooks. Calling them spares a large form two components a field.
  const children = (
    <>
      {getStartSlots()}
      {Input(getInputProps())}
      {getEndSlots()}
    </>
  );
  return InputWrapper(getWrapperProps({ children }));
}
