"use client";

import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import Switch from "@mui/material/Switch";
import type { ControlProps } from "formtable";
import type { ReactNode } from "react";
import { muiSize } from "./useTextFieldProps.js";

export function Toggle(props: ControlProps["Toggle"]): ReactNode {
  const { kind, inputProps, label } = props;
  const Control = kind === "switch" ? Switch : Checkbox;
  const input = {
    ...inputProps,
    ref: props.inputRef,
    role: kind === "switch" ? kind : undefined,
    "aria-readonly": props.isReadOnly || undefined,
  };
  const control = (
    <Control
      checked={props.checked}
      onChange={(_event, checked) => props.onChange(checked)}
      disabled={inputProps.disabled}
      size={muiSize(props.size)}
      slotProps={{ input }}
    />
  );
  return (
    <span {...props.boxProps}>
      {label ? <FormControlLabel control={control} label={label} /> : control}
    </span>
  );
}
