"use client";

import type { ReactNode } from "react";
import { replaceable } from "./components.js";
import { iconPaths, type IconName } from "./icons.js";

export interface IconProps {
  /** `chevronStart` and `chevronEnd` point the other way in right-to-left text. */
  name: IconName;
}

export function DefaultIcon({ name }: IconProps): ReactNode {
  return (
    <svg
      className="ft-icon"
      data-directional={name === "chevronStart" || name === "chevronEnd" || undefined}
      viewBox="0 0 16 16"
      width="16"
      height="16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
    >
      <path d={iconPaths[name]} />
    </svg>
  );
}

export const Icon = replaceable("Icon", DefaultIcon);
