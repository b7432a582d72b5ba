"use client";

import { type ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useLocale, useMessages, useTimezone } from "../../ui/settings.js";
import { writeDate } from "../../values/dateNotation.js";
import { isDate, today } from "../../values/dates.js";
import { parseDate } from "../../values/parseDate.js";
import { Field } from "../textfield/Field.js";
import { CalendarButton } from "./date/CalendarButton.js";
import { datePattern, spellingError } from "./date/dateTexts.js";
import { useDateBox, type DateBoxOptions } from "./date/useDateBox.js";
import { formInput } from "./formInput.js";
import type { TextInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useLayoutEffect } from "../../ui/hooks/useLayoutEffect.js";

export interface DateInputProps extends TextInputProps, DateBoxOptions {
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
  const locale = useLocale(props.locale);
  const zone = useTimezone();
  const { field, entry, store, isNative } = useDateBox(props, {
    ...stringRules("DateInput", props),
    type: "date",
    locale,
    placeholder: datePattern(locale, messages),
    incomplete: messages.incompleteDate,
    blank: "",
    toIso: (day) => day,
    fits: (text) => isDate(text) && !text.startsWith("0000"),
    localize: writeDate,
    read(text) {
      const parsed = parseDate(text, locale);
      if (parsed.ok) return { value: parsed.day };
      const error = spellingError(parsed, locale, messages) ?? messages.incompleteDate;
      return { value: null, error };
    },
  });
  const [min, max] = [props.min, props.max].map((day) => (day === "today" ? today(zone) : day));
  const control = store.handle.internalFieldReference;

  function rangeError(day: string | null | undefined): string | undefined {
    if (!day || isNative || props.isReadOnly) return undefined;
    if (min && day < min) return messages.tooEarly(writeDate(min, locale));
    return max && day > max ? messages.tooLate(writeDate(max, locale)) : undefined;
  }

  // As with the native control, a day outside the limits is reported, and a native form refuses it.
  const validity = entry.error ?? rangeError(entry.value) ?? "";
  useLayoutEffect(() => control.current?.setCustomValidity(validity), [control, validity, entry]);

  // With no latest date, Chromium waits for a year of six digits.
  if (isNative) return <Field {...field} min={min} max={max ?? "9999-12-31"} />;
  if (props.isReadOnly) return <Field {...field} />;
  const calendar = (
    <CalendarButton
      control={control}
      disabled={props.disabled}
      selected={entry.value ?? undefined}
      min={min}
      max={max}
      locale={locale}
      zone={zone}
      onPick={(value) => store.choose({ value })}
    />
  );
  return (
    <Field
      {...field}
      addOnEnd={
        <>
          {calendar}
          {props.addOnEnd}
        </>
      }
    />
  );
});
