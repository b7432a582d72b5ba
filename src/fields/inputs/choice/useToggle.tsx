"use client";

import type { ReactNode } from "react";
import type { InputProps } from "../props.js";
import { outerProps } from "../state/outerProps.js";
import { useInputState } from "../state/useInputState.js";

export interface CheckboxInputProps extends InputProps<boolean> {
  /** Drawn beside the box. @default `placeholder` */
  label?: ReactNode;
}

/** A native checkbox with its label, drawn as a box or as a switch. */
export function useToggle(name: string, props: CheckboxInputProps, role?: "switch"): ReactNode {
  const { entry, store, control, look } = useInputState(props, {
    name,
    expects: "a boolean",
    accepts: (value) => typeof value === "boolean",
  });
  const { placeholder, ...attributes } = control;
  const { attach } = store;
  const label = props.label ?? placeholder;
  // Without text of its own, it is named by a label elsewhere.
  const Outer = label ? "label" : "span";
  return (
    <Outer {...outerProps("ft-choice", props, look)}>
      <input
        {...attributes}
        ref={attach}
        type="checkbox"
        role={role}
        className={role ? "ft-switch" : "ft-check"}
        checked={entry.value ?? false}
        aria-readonly={props.isReadOnly || undefined}
        onChange={({ target }) => store.choose({ value: target.checked })}
      />
      {label}
    </Outer>
  );
}
