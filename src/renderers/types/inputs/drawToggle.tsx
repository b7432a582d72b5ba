"use client";

import type { ComponentType } from "react";
import type { CheckboxInputProps } from "../../../fields/inputs/CheckboxInput.js";
import { SelectInput } from "../../../fields/inputs/SelectInput.js";
import type { DrawInput } from "../WidgetProps.js";

export function drawToggle(Input: ComponentType<CheckboxInputProps>): DrawInput {
  return (control, { label, options }) => {
    if (options) return <SelectInput {...control} options={options} />;
    const value = typeof control.value === "boolean" ? control.value : undefined;
    return <Input {...control} stretch={false} value={value} label={label} />;
  };
}
