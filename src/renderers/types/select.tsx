"use client";

import { drawChoice } from "./inputs/drawChoice.js";
import type { TypeInput } from "./WidgetProps.js";

export const select: TypeInput = { draw: drawChoice() };
