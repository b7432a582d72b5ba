"use client";

import type { AriaAttributes, ReactNode, SyntheticEvent } from "react";
import { classes } from "./classes.js";
import { replaceable } from "./components.js";

/** A drop-down list that edits no field of a schema: a page size, a filter's condition, a branch. */
export interface PlainSelectProps extends AriaAttributes {
  /** For the control, which a label names. */
  id?: string;
  /** For placement only. */
  className?: string;
  /** "s" is for toolbars and popups. "m" looks like a form's inputs. */
  size: "s" | "m";
  /** The one whose value is `""` stands for no choice. */
  options: readonly { value: string; label: string }[];
  /** The `value` of the chosen option. */
  value: string;
  /** Called with the chosen option's `value`. */
  onChange: (value: string, event: SyntheticEvent) => void;
  /** Fills its line. @default false */
  stretch?: boolean;
  /** The choice is shown, and can't be changed. */
  readOnly?: boolean;
  /** It takes the focus when it appears. */
  autoFocus?: boolean;
}

export function DefaultSelect(props: PlainSelectProps): ReactNode {
  const { size, options, onChange, stretch, readOnly, className, ...attributes } = props;
  const select = (
    <select
      {...attributes}
      className={size === "s" ? classes("ft-small-input", className) : "ft-input"}
      aria-readonly={readOnly || undefined}
      data-empty={props.value === "" || undefined}
      onChange={(event) => onChange(event.target.value, event)}
    >
      {options.map(({ value, label }) => (
        // A select has no read-only state of its own.
        <option key={value} value={value} disabled={readOnly && value !== props.value}>
          {label}
        </option>
      ))}
    </select>
  );
  if (size === "s") return select;
  return (
    <div
      className={classes("ft-control ft-select ft-root", className)}
      data-size="m"
      data-stretch={stretch || undefined}
      data-invalid={attributes["aria-invalid"] || undefined}
      data-readonly={readOnly || undefined}
    >
      {select}
    </div>
  );
}

export const Select = replaceable("Select", DefaultSelect);
