"use client";

import { useState, type ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useLocale, useMessages, useTimezone } from "../../ui/settings.js";
import { writeWallClock } from "../../values/dateNotation.js";
import { instantsAt } from "../../values/wallClock.js";
import { isTimezone, toWallClock } from "../../values/moments.js";
import { Picker } from "../options/Picker.js";
import { Field } from "../textfield/Field.js";
import { CalendarButton } from "./date/CalendarButton.js";
import { momentPattern } from "./date/dateTexts.js";
import { useDateBox, type DateBoxOptions } from "./date/useDateBox.js";
import { formInput } from "./formInput.js";
import { firstWallClock, readMoment, wallClockOf } from "./moment/readMoment.js";
import { RepeatedHour } from "./moment/RepeatedHour.js";
import { zoneChoices, zoneName } from "./moment/zoneChoices.js";
import type { LineInputProps } from "./props.js";
import { outerProps } from "./state/outerProps.js";
import { useNote } from "./state/useNote.js";

export interface DateTimeInputProps extends LineInputProps<Date>, DateBoxOptions {
  /**
   * The IANA zone in which the time is typed, or "pick" to let the user choose one.
   * @default `offset`, else the provider's zone, else the browser's
   */
  timezone?: string;
  /** A fixed offset such as "+07:00", for when no zone is named. */
  offset?: string;
  /** The earliest date and time that may be entered. */
  min?: Date;
  /** The latest date and time that may be entered. */
  max?: Date;
  /**
   * Reports a value outside `min` and `max`, for a host that checks them itself. They then only
   * limit the calendar.
   * @default false
   */
  allowOutOfRange?: boolean;
  /** Called with the zone that the user picks. */
  onTimezoneChange?: (zone: string) => void;
}

/** A date and a time, held as a Date. It is typed in a time zone that is shown beside it. */
export const DateTimeInput = /* @__PURE__ */ formInput(function DateTimeInput(
  props: DateTimeInputProps,
): ReactNode {
  const { min, max } = props;
  const messages = useMessages("input", inputMessages);
  const locale = useLocale(props.locale);
  const [picked, setPicked] = useState<string>();
  const canPick = props.timezone === "pick";
  const zone = useTimezone((canPick ? picked : props.timezone) || props.offset || undefined);
  if (!isTimezone(zone)) {
    throw new RangeError(
      `DateTimeInput: "${zone}" is no time zone. Give an IANA name or an offset such as "+07:00".`,
    );
  }

  const context = { zone, locale, messages, ...(!props.allowOutOfRange && { min, max }) };
  const { field, text, entry, store, entryOf, isNative, notationIn } = useDateBox<Date>(props, {
    name: "DateTimeInput",
    expects: "a valid Date",
    accepts: (value) => value instanceof Date && !Number.isNaN(value.getTime()),
    type: "datetime-local",
    locale,
    zone,
    placeholder: momentPattern(locale, messages),
    blank: null,
    fits: (clock) => instantsAt(clock, "Z").length > 0,
    incomplete: messages.incompleteMoment,
    toIso: (value) => toWallClock(value, zone),
    localize: writeWallClock,
    read: (typed) => readMoment(typed, context),
  });
  const [zoneNote, describedBy] = useNote(zoneName(zone), field);
  const { day, time } = wallClockOf(entry.value, text, context);
  const moments = entry.value ? instantsAt(`${day}T${time}`, zone) : [];
  const [earliest, latest] = [min, max].map((limit) => limit && toWallClock(limit, zone));
  const isLocked = Boolean(props.isReadOnly || props.disabled);

  /** The clock stays as it was typed, and now means that time in the new zone. */
  function pickZone(next: string): void {
    if (next === zone) return;
    setPicked(next);
    props.onTimezoneChange?.(next);
    if (!text.trim()) return;
    store.choose({
      ...readMoment(text, { ...context, zone: next }),
      draft: { text, notation: notationIn(next) },
    });
  }

  /** The time stays, even if the day skips it or it is out of range there: that shows as an error. */
  function pickDay(next: string): void {
    if (entry.value && next === day) return;
    const clock = time ? `${next}T${time}` : firstWallClock(next, zone, min);
    store.choose(entryOf(writeWallClock(clock, locale)));
  }

  // With no latest date, Chromium waits for a year of six digits.
  const nativeLimits = { min: earliest?.slice(0, 16), max: latest ?? "9999-12-31T23:59" };

  const zoneLabel = canPick ? (
    <Picker
      label={messages.timezone(zoneName(zone))}
      searchLabel={messages.searchTimezone}
      getChoices={() => zoneChoices(zone, entry.value)}
      selectedKey={zone}
      onPick={(choice) => pickZone(choice.key)}
      disabled={isLocked}
    >
      {zoneNote}
    </Picker>
  ) : (
    zoneNote
  );

  return (
    <div {...outerProps("ft-moment", props, field.wrapperProps)}>
      <Field
        {...field}
        className={undefined}
        style={undefined}
        aria-describedby={describedBy}
        {...(isNative && nativeLimits)}
        addOnEnd={
          <>
            {!isNative && !props.isReadOnly && (
              <CalendarButton
                control={store.handle.internalFieldReference}
                disabled={props.disabled}
                selected={day}
                min={earliest?.slice(0, 10)}
                max={latest?.slice(0, 10)}
                locale={locale}
                zone={zone}
                onPick={pickDay}
              />
            )}
            <div className="ft-zone">{zoneLabel}</div>
            {props.addOnEnd}
          </>
        }
      />
      {entry.value && moments.length > 1 && (
        <RepeatedHour
          moments={moments}
          value={entry.value}
          context={context}
          isLocked={isLocked}
          onPick={(value) => store.choose({ value })}
        />
      )}
    </div>
  );
});
