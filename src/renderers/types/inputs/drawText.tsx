"use client";

import type { ComponentType } from "react";
import type { TextInputProps } from "../../../fields/inputs/props.js";
import type { DrawInput } from "../WidgetProps.js";
import { TextWidget } from "./TextWidget.js";

export function drawText(Line?: ComponentType<TextInputProps>): DrawInput {
  return (control, context) => <TextWidget control={control} context={context} Line={Line} />;
}
