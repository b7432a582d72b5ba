"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useLocale, useMessages } from "../../ui/settings.js";
import { Field } from "../textfield/Field.js";
import { formInput } from "./formInput.js";
import type { LineInputProps, LocaleOption } from "./props.js";
import { numberRules, unitsOf } from "./state/numberRules.js";
import { useTextState } from "./state/useTextState.js";

export interface NumberInputProps extends LineInputProps<number>, LocaleOption {}

/** A number, typed as the user's locale writes it. */
export const NumberInput = /* @__PURE__ */ formInput(function NumberInput(
  props: NumberInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const locale = useLocale(props.locale);
  const { field } = useTextState(
    props,
    numberRules("NumberInput", locale, messages, () => unitsOf(props)),
  );
  return <Field inputMode="decimal" autoComplete="off" data-number {...field} />;
});
