"use client";

import { CheckboxesInput } from "../../fields/inputs/CheckboxesInput.js";
import { listIn } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const checkboxes: TypeInput = {
  kind: "group",
  draw: (control, { options }) => (
    <CheckboxesInput {...control} options={options} value={listIn(control)} />
  ),
};
