"use client";

import { NumberInput } from "../../fields/inputs/NumberInput.js";
import { drawNumber } from "./inputs/drawNumber.js";
import type { TypeInput } from "./WidgetProps.js";

export const number: TypeInput = { draw: drawNumber(NumberInput) };
