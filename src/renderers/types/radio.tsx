"use client";

import { RadioInput } from "../../fields/inputs/RadioInput.js";
import type { TypeInput } from "./WidgetProps.js";

export const radio: TypeInput = {
  kind: "group",
  draw: (control, { options }) => <RadioInput {...control} options={options} />,
};
