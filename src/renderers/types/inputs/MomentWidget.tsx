"use client";

import type { ReactNode } from "react";
import { isEqual } from "../../../base/equality.js";
import { DateTimeInput } from "../../../fields/inputs/DateTimeInput.js";
import { fromMoment, toMoment } from "../../../schema/types/times.js";
import { lineProps, type WidgetViewProps } from "./lineProps.js";

/** Hands back the stored value until the instant changes, so that it keeps its offset and digits. */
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
