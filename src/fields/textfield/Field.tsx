"use client";

import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { drawInput } from "./Input.js";
import { drawInputWrapper } from "./InputWrapper.js";
import type { FieldProps } from "./props.js";
import { textBoxProps, useTextBox } from "./textBox.js";
import { useInput, withoutFrame } from "./useInput.js";

/** The wrapper, input, qualifiers and add-ons that every one-line text field renders. */
export const Field = /* @__PURE__ */ withRef(function Field(props: FieldProps): ReactNode {
  const { getWrapperProps, getInputProps, getStartSlots, getEndSlots } = useInput(props);
  const TextBox = useTextBox(props);
  if (TextBox) {
    return (
      <TextBox
        {...textBoxProps(props)}
        multiline={false}
        inputProps={{ "aria-invalid": props.invalid || undefined, ...withoutFrame(props) }}
        start={getStartSlots()}
        end={getEndSlots()}
      />
    );
  }
  // These have no hooks. Calling them as functions saves two components per field in a large form.
  const children = (
    <>
      {getStartSlots()}
      {drawInput(getInputProps())}
      {getEndSlots()}
    </>
  );
  return drawInputWrapper(getWrapperProps({ children }));
});
