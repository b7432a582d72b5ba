"use client";

import { TimeWidget } from "./inputs/TimeWidget.js";
import type { TypeInput } from "./WidgetProps.js";

export const time: TypeInput = {
  draw: (control, context) => <TimeWidget control={control} context={context} />,
};
