"use client";

import { PasswordInput } from "../../fields/inputs/PasswordInput.js";
import { drawText } from "./inputs/drawText.js";
import type { TypeInput } from "./WidgetProps.js";

export const password: TypeInput = { draw: drawText(PasswordInput) };
