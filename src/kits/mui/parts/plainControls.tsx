"use client";

import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import MenuItem from "@mui/material/MenuItem";
import Radio from "@mui/material/Radio";
import { defaultComponents, type PartProps } from "formtable";
import type { AriaAttributes, ReactNode } from "react";
import { SelectField } from "../controls/SelectField.js";
import { TextBox } from "../controls/TextBox.js";

function isInvalid({ "aria-invalid": state }: AriaAttributes): boolean {
  return Boolean(state) && state !== "false";
}

export function Input({ size, icon, className, ...inputProps }: PartProps["Input"]): ReactNode {
  return (
    <TextBox
      size={size}
      stretch={size === "m" || icon !== undefined}
      isInvalid={isInvalid(inputProps)}
      multiline={false}
      boxProps={{ className }}
      inputProps={inputProps}
      start={icon && <defaultComponents.Icon name={icon} />}
    />
  );
}

export function Select(props: PartProps["Select"]): ReactNode {
  const {
    size,
    options,
    value,
    onChange,
    stretch = false,
    readOnly = false,
    className,
    ...inputProps
  } = props;
  return (
    <SelectField
      {...{ size, stretch, value, onChange, inputProps }}
      isInvalid={isInvalid(inputProps)}
      isReadOnly={readOnly}
      boxProps={{ className }}
    >
      {options.map((option) => (
        <MenuItem key={option.value} value={option.value}>
          {option.label}
        </MenuItem>
      ))}
    </SelectField>
  );
}

export function Choice(props: PartProps["Choice"]): ReactNode {
  const { type, indeterminate = false, className, children, "aria-label": label, ...state } = props;
  const input = {
    "aria-label": label,
    // MUI only draws this state. Screen readers take it from the element.
    ref(element: HTMLInputElement | null) {
      if (element) element.indeterminate = indeterminate;
    },
  };
  const shared = { ...state, size: "small", sx: { padding: 0.75 }, slotProps: { input } } as const;
  const control =
    type === "radio" ? (
      <Radio {...shared} />
    ) : (
      <Checkbox {...shared} indeterminate={indeterminate} />
    );
  if (children === undefined) return <span className={className}>{control}</span>;
  return (
    <FormControlLabel
      className={className}
      control={control}
      label={children}
      slotProps={{ typography: { variant: "body2" } }}
      sx={{ display: "flex", margin: 0, paddingInlineEnd: 1 }}
    />
  );
}
