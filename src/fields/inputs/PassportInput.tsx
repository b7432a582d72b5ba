"use client";

import type { ReactNode } from "react";
import { passportPattern } from "../../values/passports.js";
import { Field } from "../textfield/Field.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

/** A passport number. Without a `pattern`, it is checked as a Kenyan one. */
export const PassportInput = /* @__PURE__ */ formInput(function PassportInput(
  props: TextInputProps,
): ReactNode {
  const { field } = useTextState(props, stringRules("PassportInput", props));
  return (
    <Field pattern={passportPattern} autoCapitalize="characters" spellCheck={false} {...field} />
  );
});
