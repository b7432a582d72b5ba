"use client";

import type { ReactNode } from "react";
import { DateInput } from "../../../fields/inputs/DateInput.js";
import { coerced } from "../../../schema/model/coerced.js";
import { dayBound, fromDay, toDay, zoneOf } from "../../../schema/types/times.js";
import { lineProps, type WidgetViewProps } from "./lineProps.js";

export function DateWidget({ control, context }: WidgetViewProps): ReactNode {
  const { node } = context;
  const day = toDay(coerced(node, control.value));
  const zone = zoneOf(node, context.timezone);
  return (
    <DateInput
      {...lineProps(control, context)}
      value={day}
      locale={context.locale}
      nativePicker={node.hints.nativePicker}
      min={node.min === "today" ? "today" : dayBound(node.min, zone)}
      max={node.max === "today" ? "today" : dayBound(node.max, zone)}
      onChanging={(next) =>
        control.onChanging(next === day ? control.value : next && fromDay(next, node))
      }
    />
  );
}
