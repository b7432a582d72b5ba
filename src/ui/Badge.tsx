"use client";

import type { ComponentPropsWithoutRef, ReactNode } from "react";
import { classes } from "./classes.js";
import { replaceable } from "./components.js";
import type { Tone } from "./tone.js";

export interface BadgeProps extends ComponentPropsWithoutRef<"span"> {
  /** Its colour. @default a neutral grey */
  tone?: Tone;
}

export function DefaultBadge({ tone, className, ...attributes }: BadgeProps): ReactNode {
  return <span {...attributes} className={classes("ft-badge", className)} data-tone={tone} />;
}

export const Badge = replaceable("Badge", DefaultBadge);
