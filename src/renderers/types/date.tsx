"use client";

import { DateWidget } from "./inputs/DateWidget.js";
import type { TypeInput } from "./WidgetProps.js";

export const date: TypeInput = {
  draw: (control, context) => <DateWidget control={control} context={context} />,
};
