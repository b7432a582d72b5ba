"use client";

import type { ReactNode } from "react";
import { classes } from "./classes.js";
import { replaceable } from "./components.js";

export interface ProgressProps {
  /** The accessible name. */
  label: string;
  /** The share that is done, from 0 to 1. Undefined while that is unknown. */
  value: number | undefined;
  /** For placement only. */
  className?: string;
}

export function DefaultProgress({ label, value, className }: ProgressProps): ReactNode {
  return (
    <progress className={classes("ft-progress-bar", className)} value={value} aria-label={label} />
  );
}

export const Progress = replaceable("Progress", DefaultProgress);
