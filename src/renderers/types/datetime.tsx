"use client";

import { MomentWidget } from "./inputs/MomentWidget.js";
import type { TypeInput } from "./WidgetProps.js";

export const datetime: TypeInput = {
  draw: (control, context) => <MomentWidget control={control} context={context} />,
};
