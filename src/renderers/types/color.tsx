"use client";

import { ColorInput } from "../../fields/inputs/ColorInput.js";
import { lineProps, textIn } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const color: TypeInput = {
  draw: (control, context) => (
    <ColorInput {...lineProps(control, context)} value={textIn(control)} />
  ),
};
