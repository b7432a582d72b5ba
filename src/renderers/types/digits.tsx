"use client";

import { DigitsInput } from "../../fields/inputs/DigitsInput.js";
import { textProps } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const digits: TypeInput = {
  draw: (control, context) => (
    <DigitsInput {...textProps(control, context)} maxLength={context.node.hints.length} />
  ),
};
