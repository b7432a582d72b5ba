"use client";

import { useState, type ReactNode } from "react";
import { DateInput } from "../../../fields/inputs/DateInput.js";
import { DateTimeInput } from "../../../fields/inputs/DateTimeInput.js";
import { TimeInput } from "../../../fields/inputs/TimeInput.js";
import {
  dayBound,
  fromClock,
  fromDay,
  fromMoment,
  splitTime,
  toDay,
  toMoment,
  zoneOf,
} from "../../../schema/kinds/times.js";
import { isEqual } from "../../../values/objects.js";
import { lineProps, type WidgetViewProps } from "./lineProps.js";

// Each of these hands back the stored value itself until what it means has changed, so that a
// timestamp keeps its offset and digits.

export function DateWidget({ control, context }: WidgetViewProps): ReactNode {
  const { node } = context;
  const day = toDay(control.value);
  const zone = zoneOf(node, context.timezone);
  return (
    <DateInput
      {...lineProps(control, context)}
      value={day}
      min={node.min === "today" ? "today" : dayBound(node.min, zone)}
      max={node.max === "today" ? "today" : dayBound(node.max, zone)}
      onChanging={(next) =>
        control.onChanging(next === day ? control.value : next && fromDay(next, node))
      }
    />
  );
}

export function TimeWidget({ control, context }: WidgetViewProps): ReactNode {
  const { node } = context;
  const [stored, storedOffset] = splitTime(typeof control.value === "string" ? control.value : "");
  const [firstOffset] = useState(storedOffset);
  const [typed, setTyped] = useState("");
  const offset = storedOffset || firstOffset;
  const isEcho = typed !== "" && fromClock(typed, offset, node) === control.value;
  const clock = isEcho ? typed : stored.replace(/^(.{5}):00$/, "$1");
  const zone = splitTime(fromClock("00:00", offset, node))[1];
  const line = lineProps(control, context);
  return (
    <TimeInput
      {...line}
      qualifierEnd={line.qualifierEnd ?? (zone ? `UTC${zone.replace(/z/i, "")}` : undefined)}
      value={clock}
      min={node.min?.toString()}
      max={node.max?.toString()}
      step={node.step}
      onChanging={(next) => {
        setTyped(next ?? "");
        control.onChanging(next === clock ? control.value : next && fromClock(next, offset, node));
      }}
    />
  );
}

export function MomentWidget({ control, context }: WidgetViewProps): ReactNode {
  const { node, locale } = context;
  const { timezone, offset } = node.hints;
  const moment = toMoment(control.value);
  // The Model checks the limits, so that they are worded and timed as every other rule is.
  return (
    <DateTimeInput
      {...lineProps(control, context)}
      value={moment}
      locale={locale}
      timezone={offset ? undefined : (timezone ?? context.timezone)}
      offset={offset}
      onChanging={(next) =>
        control.onChanging(isEqual(next, moment) ? control.value : next && fromMoment(next, node))
      }
    />
  );
}
