"use client";

import type { ReactNode } from "react";
import { useControls } from "../../controls.js";
import type { InputProps } from "../props.js";
import { controlProps } from "../state/controlProps.js";
import { outerProps } from "../state/outerProps.js";
import { useInputState } from "../state/useInputState.js";

export interface CheckboxInputProps extends InputProps<boolean> {
  /** Drawn beside the box. @default `placeholder` */
  label?: ReactNode;
}

/** A native checkbox with its label, drawn as a box or as a switch. */
export function useToggle(name: string, props: CheckboxInputProps, role?: "switch"): ReactNode {
  const state = useInputState(props, {
    name,
    expects: "a boolean",
    accepts: (value) => typeof value === "boolean",
  });
  const { entry, store, control, look } = state;
  const { placeholder, ...attributes } = control;
  const { attach } = store;
  const label = props.label ?? placeholder;
  const { Toggle } = useControls();
  if (Toggle) {
    return (
      <Toggle
        {...controlProps(props, state)}
        inputProps={attributes}
        kind={role ?? "checkbox"}
        checked={entry.value ?? false}
        onChange={(value) => store.choose({ value })}
        label={label}
      />
    );
  }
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
