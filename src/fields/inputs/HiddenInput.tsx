"use client";

import type { ReactNode } from "react";
import { plainText } from "../../values/text.js";
import { formInput } from "./formInput.js";
import type { InputProps } from "./props.js";
import { useInputState } from "./state/useInputState.js";

export type HiddenInputProps = InputProps<unknown>;

/** Carries a value of any type, unseen and unchanged. */
export const HiddenInput = /* @__PURE__ */ formInput(function HiddenInput(
  props: HiddenInputProps,
): ReactNode {
  const rules = { name: "HiddenInput", expects: "anything", accepts: () => true };
  const { entry, store, control } = useInputState(props, rules);
  const { attach } = store;
  return (
    <input
      {...control}
      ref={attach}
      type="hidden"
      className={props.className}
      style={props.style}
      value={plainText(entry.value ?? "")}
      aria-required={undefined}
      aria-invalid={undefined}
    />
  );
});
