"use client";

import { CheckboxInput } from "../../fields/inputs/CheckboxInput.js";
import { drawToggle } from "./inputs/drawToggle.js";
import type { TypeInput } from "./WidgetProps.js";

export const checkbox: TypeInput = { draw: drawToggle(CheckboxInput) };
