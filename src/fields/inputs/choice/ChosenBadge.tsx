"use client";

import type { ReactNode } from "react";
import { drawOption, type OptionLook } from "../../options/drawOption.js";

/** A native control shows only text, so the badge is laid over it. Screen readers get the text. */
export function ChosenBadge({ option }: { option: OptionLook }): ReactNode {
  return (
    <span className="ft-chosen-badge" aria-hidden>
      {drawOption(option)}
    </span>
  );
}
