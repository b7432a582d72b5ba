"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useLocale, useMessages } from "../../ui/settings.js";
import { Numeric } from "../textfield/Numeric.js";
import { formInput } from "./formInput.js";
import type { NumberInputProps } from "./NumberInput.js";
import type { Entry } from "./state/InputStore.js";
import { numberRules, unitsOf } from "./state/numberRules.js";
import { useTextState } from "./state/useTextState.js";

/** A whole number. A fraction is refused, never rounded. */
export const IntegerInput = /* @__PURE__ */ formInput(function IntegerInput(
  props: NumberInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const rules = numberRules("IntegerInput", useLocale(props.locale), messages, () =>
    unitsOf(props),
  );

  function read(text: string): Entry<number> {
    const entry = rules.read(text);
    if (entry.value == null || Number.isSafeInteger(entry.value)) return entry;
    const error = Number.isInteger(entry.value) ? messages.tooManyDigits : messages.notWhole;
    return { value: null, error };
  }

  const { field } = useTextState(props, { ...rules, read });
  return <Numeric autoComplete="off" data-number {...field} />;
});
