"use client";

import type { ReactNode } from "react";
import { replaceable } from "../components.js";
import { Icon } from "../Icon.js";
import { Tooltip } from "./Tooltip.js";

/** The button beside a label that shows a field's `tooltip`. */
export interface HelpTipProps {
  /** The button's accessible name. */
  label: string;
  /** The tooltip's text. */
  children: ReactNode;
}

export function DefaultHelpTip({ label, children }: HelpTipProps): ReactNode {
  const button = (
    <button type="button" className="ft-field-tip" aria-label={label}>
      <Icon name="info" />
    </button>
  );
  return (
    <Tooltip target={button} placement="top">
      {children}
    </Tooltip>
  );
}

export const HelpTip = replaceable("HelpTip", DefaultHelpTip);
