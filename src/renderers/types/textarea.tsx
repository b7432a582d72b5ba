"use client";

import { drawText } from "./inputs/drawText.js";
import type { TypeInput } from "./WidgetProps.js";

export const textarea: TypeInput = { draw: drawText() };
