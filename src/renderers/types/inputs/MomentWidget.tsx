"use client";

import type { ReactNode } from "react";
import { isEqual } from "../../../base/equality.js";
import { DateTimeInput } from "../../../fields/inputs/DateTimeInput.js";
import { coerced } from "../../../schema/model/coerced.js";
import { fromMoment, momentBound, toMoment, zoneOf } from "../../../schema/types/times.js";
import { useTimezone } from "../../../ui/settings.js";
import { lineProps, type WidgetViewProps } from "./lineProps.js";

/** Hands back the stored value until the instant changes, so that it keeps its offset and digits. */
export function MomentWidget({ control, context }: WidgetViewProps): ReactNode {
  const { node, locale } = context;
  const { timezone, offset, nativePicker } = node.hints;
  const zone = zoneOf(node, useTimezone(context.timezone));
  const moment = toMoment(coerced(node, control.value));
  // The Model checks the limits, so that they are worded and timed as every other rule is.
  return (
    <DateTimeInput
      {...lineProps(control, context)}
      value={moment}
      locale={locale}
      timezone={offset ? undefined : (timezone ?? context.timezone)}
      offset={offset}
      nativePicker={nativePicker}
      min={momentBound(node.min, "min", zone)}
      max={momentBound(node.max, "max", zone)}
      allowOutOfRange
      onChanging={(next) =>
        control.onChanging(isEqual(next, moment) ? control.value : next && fromMoment(next, node))
      }
    />
  );
}
