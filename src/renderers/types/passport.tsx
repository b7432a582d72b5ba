"use client";

import { PassportInput } from "../../fields/inputs/PassportInput.js";
import { drawText } from "./inputs/drawText.js";
import type { TypeInput } from "./WidgetProps.js";

export const passport: TypeInput = { draw: drawText(PassportInput) };
