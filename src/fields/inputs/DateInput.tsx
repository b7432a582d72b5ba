"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useMessages, useTimezone } from "../../ui/settings.js";
import { isDate, today } from "../../values/dates.js";
import { Field } from "../textfield/Field.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useSegmentedState } from "./state/useSegmentedState.js";

export interface DateInputProps extends TextInputProps {
  /** The earliest date on offer: YYYY-MM-DD or "today". */
  min?: string;
  /** The latest date on offer: YYYY-MM-DD or "today". */
  max?: string;
}

/** A day of the calendar, held as YYYY-MM-DD. No time zone ever moves it. */
export const DateInput = /* @__PURE__ */ formInput(function DateInput(
  props: DateInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const zone = useTimezone();
  const { field } = useSegmentedState(props, {
    ...stringRules("DateInput", props),
    type: "date",
    fits: (text) => isDate(text) && !text.startsWith("0000"),
    incomplete: messages.incompleteDate,
  });
  const [min, max] = [props.min, props.max].map((day) => (day === "today" ? today(zone) : day));
  // With no latest date, Chromium waits for a year of six digits.
  return <Field {...field} min={min} max={max ?? "9999-12-31"} />;
});
