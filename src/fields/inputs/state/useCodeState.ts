"use client";

import { inputMessages } from "../../../i18n/en/input.js";
import { useMessages } from "../../../ui/settings.js";
import { codeError, editCode, type CodeRules } from "../../../values/codes.js";
import type { Rewrite } from "../../textfield/useRewrite.js";
import type { TextInputProps } from "../props.js";
import { stringRules } from "./stringRules.js";
import { useTextState, type TextFieldProps } from "./useTextState.js";

/** A string of limited length, typed or pasted with any spaces and dashes. */
export function useCodeState(
  name: string,
  props: TextInputProps,
  limits: CodeRules,
): { field: TextFieldProps; length: number; rewrite: Rewrite } {
  const messages = useMessages("input", inputMessages);
  const length = Math.min(limits.length, props.maxLength ?? Infinity);
  const rules = { ...limits, length };
  const { field } = useTextState(props, {
    ...stringRules(name, props),
    read(text) {
      const rule = codeError(text, rules);
      if (!rule) return { value: text };
      const error = rule === "tooLong" ? messages.codeTooLong(length) : messages.digitsOnly;
      return { value: null, error };
    },
  });
  return {
    // The browser would cut a paste short before its spaces were dropped.
    field: { ...field, maxLength: undefined },
    length,
    rewrite: (before, edit) => editCode(before, edit, rules),
  };
}
