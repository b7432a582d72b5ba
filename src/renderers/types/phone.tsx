"use client";

import { PhoneInput } from "../../fields/inputs/PhoneInput.js";
import { textProps } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const phone: TypeInput = {
  draw: (control, context) => (
    <PhoneInput
      {...textProps(control, context)}
      country={context.node.hints.country}
      locale={context.locale}
    />
  ),
};
