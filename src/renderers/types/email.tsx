"use client";

import { EmailInput } from "../../fields/inputs/EmailInput.js";
import { drawText } from "./inputs/drawText.js";
import type { TypeInput } from "./WidgetProps.js";

export const email: TypeInput = { draw: drawText(EmailInput) };
