"use client";

import Box from "@mui/material/Box";
import MuiSlider from "@mui/material/Slider";
import Typography from "@mui/material/Typography";
import type { ControlProps } from "formtable";
import type { ReactNode } from "react";
import { muiSize } from "./useTextFieldProps.js";

export function Slider(props: ControlProps["Slider"]): ReactNode {
  const { min, max, step, value, text, inputProps } = props;

  /** MUI adds steps up as floats, and knows nothing of a `min` that is finer than the step. */
  function snap(moved: number): number {
    const steps = Math.round((moved - min) / step);
    return Math.min(Number((min + steps * step).toPrecision(15)), max);
  }

  return (
    <div {...props.boxProps}>
      <Box
        sx={{
          display: "flex",
          alignItems: "center",
          gap: 2.5,
          paddingInlineStart: 1.25,
          minWidth: "10rem",
        }}
      >
        <MuiSlider
          {...{ min, max, step, value }}
          shiftStep={step * 10}
          size={muiSize(props.size)}
          color={props.isInvalid ? "error" : undefined}
          track={props.isEmpty ? false : undefined}
          disabled={inputProps.disabled}
          onChange={(_event, moved) => props.onChanging(snap(moved))}
          onChangeCommitted={() => props.onRelease()}
          slotProps={{
            input: {
              ...inputProps,
              ref: props.inputRef,
              "aria-readonly": props.isReadOnly || undefined,
            },
          }}
        />
        <Typography
          aria-hidden
          sx={{ minWidth: "3ch", textAlign: "end", fontVariantNumeric: "tabular-nums" }}
        >
          {text}
        </Typography>
      </Box>
    </div>
  );
}
