"use client";

import { SearchInput } from "../../fields/inputs/SearchInput.js";
import { drawText } from "./inputs/drawText.js";
import type { TypeInput } from "./WidgetProps.js";

export const search: TypeInput = { draw: drawText(SearchInput) };
