"use client";

import { UrlInput } from "../../fields/inputs/UrlInput.js";
import { drawText } from "./inputs/drawText.js";
import type { TypeInput } from "./WidgetProps.js";

export const url: TypeInput = { draw: drawText(UrlInput) };
