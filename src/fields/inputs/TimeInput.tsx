"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useMessages } from "../../ui/settings.js";
import { isTime } from "../../values/dates.js";
import { Field } from "../textfield/Field.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useSegmentedState } from "./state/useSegmentedState.js";

export interface TimeInputProps extends TextInputProps {
  /** The earliest time on offer, as HH:mm. */
  min?: string;
  /** The latest time on offer, as HH:mm. */
  max?: string;
  /** In seconds. Below 60, seconds are shown. @default 60, or 1 for a value with seconds */
  step?: number;
}

/** A time of day, held as HH:mm or HH:mm:ss. No time zone ever moves it. */
export const TimeInput = /* @__PURE__ */ formInput(function TimeInput(
  props: TimeInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const { field } = useSegmentedState(props, {
    ...stringRules("TimeInput", props),
    type: "time",
    fits: (text) => isTime(text) && !/\.\d{4}/.test(text),
    incomplete: messages.incompleteTime,
  });
  return <Field {...field} min={props.min} max={props.max} step={props.step ?? field.step} />;
});
