"use client";

import { OtpInput } from "../../fields/inputs/OtpInput.js";
import { textProps } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const otp: TypeInput = {
  draw: (control, context) => (
    <OtpInput
      {...textProps(control, context)}
      length={context.node.hints.length}
      alignCenter={context.node.hints.align === "center"}
    />
  ),
};
