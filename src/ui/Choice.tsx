"use client";

import type { ComponentPropsWithoutRef, ReactNode } from "react";
import { replaceable } from "./components.js";

/** A checkbox or a radio button that edits no field of a schema, such as a table row's. */
export interface ChoiceProps extends Pick<
  ComponentPropsWithoutRef<"input">,
  "name" | "checked" | "disabled" | "onChange" | "className" | "aria-label"
> {
  /** Which native control it is. */
  type: "checkbox" | "radio";
  /** Some of what a checkbox stands for is checked. @default false */
  indeterminate?: boolean;
  /** The visible label. Without one, it has an `aria-label`. */
  children?: ReactNode;
}

export function DefaultChoice(props: ChoiceProps): ReactNode {
  const { indeterminate = false, className, children, ...attributes } = props;
  return (
    <label className={className ?? (children === undefined ? "ft-lone-choice" : "ft-menu-item")}>
      <input
        {...attributes}
        className="ft-check ft-plain-check"
        ref={(input) => {
          if (input) input.indeterminate = indeterminate;
        }}
      />
      {children}
    </label>
  );
}

export const Choice = replaceable("Choice", DefaultChoice);
