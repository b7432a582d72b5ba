"use client";

import { IntegerInput } from "../../fields/inputs/IntegerInput.js";
import { drawNumber } from "./inputs/drawNumber.js";
import type { TypeInput } from "./WidgetProps.js";

export const integer: TypeInput = { draw: drawNumber(IntegerInput) };
