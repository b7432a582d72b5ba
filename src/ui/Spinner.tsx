"use client";

import type { ReactNode } from "react";
import { replaceable } from "./components.js";

/** Stands beside text that says what is being waited for, so it has no name of its own. */
export function DefaultSpinner(): ReactNode {
  return <span className="ft-spinner" />;
}

export const Spinner = replaceable("Spinner", DefaultSpinner);
