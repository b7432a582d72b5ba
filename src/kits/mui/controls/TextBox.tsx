"use client";

import { useTheme } from "@mui/material/styles";
import TextField from "@mui/material/TextField";
import type { ControlProps } from "formtable";
import type { ReactNode } from "react";
import { adornment } from "./adornment.js";
import { useTextFieldProps } from "./useTextFieldProps.js";

/** The browser draws their parts even while they are empty, so the label has to stay above them. */
const segmentedTypes = new Set(["date", "time", "datetime-local"]);
const leftToRightTypes = new Set(["tel", "email", "url"]);

const sx = {
  "& input[data-named]::placeholder": { opacity: 1 },
  "&[data-code] input": { letterSpacing: "0.4em" },
  "&[data-align='center'] input": { textAlign: "center" },
  "td[data-numeric] & input": { textAlign: "end" },
};

export function TextBox(props: ControlProps["TextBox"]): ReactNode {
  const { boxProps } = props;
  const { ref, ...inputProps } = props.inputProps;
  const shared = useTextFieldProps(inputProps.id, props);
  const { direction } = useTheme();
  const type = props.multiline ? undefined : props.inputProps.type;
  const isLeftToRight =
    leftToRightTypes.has(type ?? "") ||
    "data-number" in inputProps ||
    "data-address" in inputProps ||
    "data-code" in boxProps;
  // These read from the left in any language, yet line up with their labels.
  const turned = direction === "rtl" &&
    isLeftToRight && { dir: "ltr", style: { textAlign: "end" } };
  // An image input names a picked file in its placeholder.
  const isNeverBlank =
    segmentedTypes.has(type ?? "") || Reflect.get(inputProps, "data-named") === "";
  return (
    <TextField
      {...shared}
      inputRef={ref}
      type={type}
      value={inputProps.value}
      multiline={props.multiline}
      minRows={props.multiline ? props.inputProps.rows : undefined}
      sx={sx}
      slotProps={{
        root: boxProps,
        ...(isNeverBlank && { inputLabel: { shrink: true } }),
        input: {
          readOnly: inputProps.readOnly,
          startAdornment: adornment("start", props.start),
          endAdornment: adornment("end", props.end),
        },
        // The form does the checking, so the label's asterisk brings no native `required`.
        htmlInput: { required: false, ...turned, ...inputProps },
      }}
      disabled={inputProps.disabled}
    />
  );
}
