"use client";

import type { TypeInput } from "./WidgetProps.js";

export const hidden: TypeInput = {
  draw: () => null,
};
