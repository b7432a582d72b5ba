"use client";

import { createContext } from "react";
import type { FieldType } from "../../schema/types/FieldType.js";
import type { Widgets } from "./WidgetProps.js";

// Two contexts, so that a change of widgets compiles no schema again.
export const FieldTypesContext = createContext<readonly FieldType[]>([]);
export const WidgetsContext = createContext<Widgets>({});
