import type { ReactNode } from "react";

interface IconProps {
  /** SVG path data on a 16 by 16 grid, drawn as a stroke. */
  path: string;
  /** Mirrors the icon in right-to-left text. */
  directional?: boolean;
}

export function Icon({ path, directional }: IconProps): ReactNode {
  return (
    <svg
      className="ft-icon"
      data-directional={directional || undefined}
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
      <path d={path} />
    </svg>
  );
}
