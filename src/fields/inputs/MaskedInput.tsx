"use client";

import type { ReactNode } from "react";
import { maskPattern, maskPlaceholder } from "../../values/masks.js";
import { Field } from "../textfield/Field.js";
import { useMask } from "../textfield/useMask.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

export interface MaskedInputProps extends TextInputProps {
  /** `9` is a digit, `a` a letter and `*` any character. The rest is literal, and is stored. */
  mask: string;
}

/** Text of a fixed shape, whose punctuation is filled in as one types. */
export const MaskedInput = /* @__PURE__ */ formInput(function MaskedInput(
  props: MaskedInputProps,
): ReactNode {
  const { mask } = props;
  if (!mask) throw new TypeError('MaskedInput needs a mask, such as "999-999".');
  const { field } = useTextState(props, stringRules("MaskedInput", props));
  return (
    <Field
      placeholder={maskPlaceholder(mask, "_")}
      pattern={maskPattern(mask)}
      dir="ltr"
      data-number
      {...field}
      {...useMask(field, mask)}
    />
  );
});
