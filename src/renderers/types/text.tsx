"use client";

import { TextInput } from "../../fields/inputs/TextInput.js";
import { drawText } from "./inputs/drawText.js";
import type { TypeInput } from "./WidgetProps.js";

export const text: TypeInput = { draw: drawText(TextInput) };
