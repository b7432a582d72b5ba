"use client";

import type { ReactNode } from "react";
import { Input } from "./Input.js";
import { InputWrapper } from "./InputWrapper.js";
import type { FieldProps } from "./props.js";
import { useInput } from "./useInput.js";

/** The building blocks put together as one line: what every member of the family draws. */
export function Field(props: FieldProps): ReactNode {
  const { getWrapperProps, getInputProps, getStartSlots, getEndSlots } = useInput(props);
  return (
    <InputWrapper {...getWrapperProps()}>
      {getStartSlots()}
      <Input {...getInputProps()} />
      {getEndSlots()}
    </InputWrapper>
  );
}
