"use client";

import type { ComponentPropsWithoutRef, ReactNode } from "react";
import { classes } from "./classes.js";
import { replaceable } from "./components.js";
import { Icon } from "./Icon.js";
import type { IconName } from "./icons.js";

/** A text box that edits no field of a schema: a search, a filter's bound, a map entry's name. */
export interface PlainInputProps extends Omit<ComponentPropsWithoutRef<"input">, "size"> {
  /** "s" is for toolbars and popups. "m" fills its line, as a form's inputs do. */
  size: "s" | "m";
  /** Drawn at the start of a small box. */
  icon?: IconName;
}

export function DefaultInput({ size, icon, className, ...attributes }: PlainInputProps): ReactNode {
  if (size === "m") {
    return (
      <div
        className={classes("ft-control ft-root", className)}
        data-size="m"
        data-stretch=""
        data-invalid={attributes["aria-invalid"] || undefined}
        data-readonly={attributes.readOnly || undefined}
      >
        <input {...attributes} className="ft-input" />
      </div>
    );
  }
  const input = <input {...attributes} className={classes("ft-small-input", className)} />;
  if (!icon) return input;
  return (
    <span className="ft-small-input-box">
      <Icon name={icon} />
      {input}
    </span>
  );
}

export const Input = replaceable("Input", DefaultInput);
