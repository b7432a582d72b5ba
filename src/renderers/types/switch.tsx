"use client";

import { SwitchInput } from "../../fields/inputs/SwitchInput.js";
import { drawToggle } from "./inputs/drawToggle.js";
import type { TypeInput } from "./WidgetProps.js";

export const switchType: TypeInput = { draw: drawToggle(SwitchInput) };
