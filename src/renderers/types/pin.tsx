"use client";

import { PinInput } from "../../fields/inputs/PinInput.js";
import { textProps } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const pin: TypeInput = {
  draw: (control, context) => (
    <PinInput
      {...textProps(control, context)}
      length={context.node.hints.length}
      alignCenter={context.node.hints.align === "center"}
    />
  ),
};
