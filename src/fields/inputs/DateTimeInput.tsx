"use client";

import { useState, type ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useLocale, useMessages, useTimezone } from "../../ui/settings.js";
import { instantsAt } from "../../values/wallClock.js";
import { isTimezone, toWallClock } from "../../values/moments.js";
import { Picker } from "../options/Picker.js";
import { Field } from "../textfield/Field.js";
import { formInput } from "./formInput.js";
import { readMoment } from "./moment/readMoment.js";
import { RepeatedHour } from "./moment/RepeatedHour.js";
import { zoneChoices, zoneName } from "./moment/zoneChoices.js";
import type { LineInputProps, LocaleOption } from "./props.js";
import { outerProps } from "./state/outerProps.js";
import { useNote } from "./state/useNote.js";
import { useSegmentedState } from "./state/useSegmentedState.js";

export interface DateTimeInputProps extends LineInputProps<Date>, LocaleOption {
  /**
   * The IANA zone in which the time is typed, or "pick" to let the user choose one.
   * @default `offset`, else the provider's zone, else the browser's
   */
  timezone?: string;
  /** A fixed offset such as "+07:00", for when no zone is named. */
  offset?: string;
  /** The earliest moment that may be entered. */
  min?: Date;
  /** The latest moment that may be entered. */
  max?: Date;
  /** Called with the zone that the user picks. */
  onTimezoneChange?: (zone: string) => void;
}

/** An exact moment, typed as the clocks of a visible zone show it. */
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

  const context = { zone, locale, messages, min, max };
  const { field, text, entry, store } = useSegmentedState(props, {
    name: "DateTimeInput",
    expects: "a valid Date",
    accepts: (value) => value instanceof Date && !Number.isNaN(value.getTime()),
    type: "datetime-local",
    notation: zone,
    fits: (clock) => instantsAt(clock, "Z").length > 0,
    incomplete: messages.incompleteMoment,
    write: (value) => toWallClock(value, zone),
    read: (clock) => readMoment(clock, context),
  });
  const [zoneNote, describedBy] = useNote(zoneName(zone), field);
  const moments = instantsAt(text, zone);
  const isLocked = Boolean(props.isReadOnly || props.disabled);

  /** The clock stays as it was typed, and now means that time in the new zone. */
  function pickZone(next: string): void {
    if (next === zone) return;
    setPicked(next);
    props.onTimezoneChange?.(next);
    if (!text) return;
    store.choose({
      ...readMoment(text, { ...context, zone: next }),
      draft: { text, notation: next },
    });
  }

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
        min={min && toWallClock(min, zone).slice(0, 16)}
        // With no latest date, Chromium waits for a year of six digits.
        max={max ? toWallClock(max, zone) : "9999-12-31T23:59"}
        addOnEnd={
          <>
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
