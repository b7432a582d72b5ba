"use client";

import type { ReactNode } from "react";
import { Badge } from "../../ui/Badge.js";
import type { Option } from "../../values/options.js";

export type OptionLook = Pick<Option, "label" | "tone">;

/** The `tone` of a Badge, whose neutral grey has no name. */
export function badgeTone(tone: Option["tone"]): Exclude<Option["tone"], "neutral"> {
  return tone === "neutral" ? undefined : tone;
}

/** An option's label, in a badge if it has a tone. */
export function drawOption({ label, tone }: OptionLook): ReactNode {
  return tone ? <Badge tone={badgeTone(tone)}>{label}</Badge> : label;
}
