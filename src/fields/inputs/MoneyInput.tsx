"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useLocale, useMessages } from "../../ui/settings.js";
import { moneyParts } from "../../values/numbers.js";
import { currencySigns } from "../../values/units.js";
import { Field } from "../textfield/Field.js";
import { formInput } from "./formInput.js";
import type { NumberInputProps } from "./NumberInput.js";
import { numberRules, unitsOf } from "./state/numberRules.js";
import { useNote } from "./state/useNote.js";
import { useTextState } from "./state/useTextState.js";

export interface MoneyInputProps extends NumberInputProps {
  /** An ISO 4217 code. Its sign is shown, and its decimals are filled in on blur. */
  currency?: string;
}

/** An amount of money. More decimals than the currency has are kept, not rounded. */
export const MoneyInput = /* @__PURE__ */ formInput(function MoneyInput(
  props: MoneyInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const locale = useLocale(props.locale);
  // XXX is ISO 4217's code for no currency, and has two decimals.
  const currency = props.currency || "XXX";
  const { symbol, symbolFirst } = moneyParts(1, locale, currency);
  const rules = numberRules("MoneyInput", locale, messages, () => [
    ...unitsOf(props),
    ...currencySigns(currency, locale),
  ]);
  const { field } = useTextState(props, {
    ...rules,
    tidiesOnBlur: true,
    write: (value) => moneyParts(value, locale, currency).amount,
  });
  const [sign, describedBy] = useNote(props.currency && symbol, field);
  return (
    <Field
      inputMode="decimal"
      autoComplete="off"
      data-number
      {...field}
      aria-describedby={describedBy}
      qualifierStart={props.qualifierStart ?? (symbolFirst && sign)}
      qualifierEnd={props.qualifierEnd ?? (!symbolFirst && sign)}
    />
  );
});
