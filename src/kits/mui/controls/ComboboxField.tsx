"use client";

import type { AutocompleteRenderInputParams } from "@mui/material/Autocomplete";
import TextField from "@mui/material/TextField";
import type { ControlProps } from "formtable";
import type { FocusEvent, KeyboardEvent, ReactNode } from "react";
import { adornment } from "./adornment.js";
import { useTextFieldProps } from "./useTextFieldProps.js";

type Slots = AutocompleteRenderInputParams["slotProps"];

/** MUI 7 has these where MUI 9 has `slotProps`. */
interface OlderParams {
  InputProps: Slots["input"];
  inputProps: Slots["htmlInput"];
}

interface ComboboxFieldProps {
  params: AutocompleteRenderInputParams | OlderParams;
  control: ControlProps["Combobox"];
}

/** The text box of an autocomplete, which both MUI and the built-in input listen to. */
export function ComboboxField({ params, control }: ComboboxFieldProps): ReactNode {
  const { inputProps } = control;
  const { input, htmlInput } =
    "slotProps" in params
      ? params.slotProps
      : { input: params.InputProps, htmlInput: params.inputProps };
  const shared = useTextFieldProps(htmlInput.id, control);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    // Holding Backspace to erase the search must not go on to remove the chosen values.
    if (event.key === "Backspace" && event.repeat) event.stopPropagation();
    if (!isPicking(event)) inputProps.onKeyDown?.(event);
  }

  function isPicking({ key, target }: KeyboardEvent): boolean {
    const isHighlighted = target instanceof Element && target.getAttribute("aria-activedescendant");
    return key === "Enter" && control.isOpen && Boolean(isHighlighted);
  }

  return (
    <TextField
      {...shared}
      fullWidth
      disabled={inputProps.disabled}
      value={control.text}
      inputRef={control.inputRef}
      slotProps={{
        root: control.boxProps,
        input: {
          ...input,
          startAdornment: input.startAdornment ?? adornment("start", control.start),
          endAdornment: (
            <>
              {adornment("end", control.end)}
              {input.endAdornment}
            </>
          ),
        },
        htmlInput: {
          required: false,
          ...inputProps,
          ...htmlInput,
          autoComplete: inputProps.autoComplete ?? "off",
          onKeyDown,
          onFocus(event: FocusEvent<HTMLInputElement>) {
            inputProps.onFocus?.(event);
            htmlInput.onFocus?.(event);
          },
          onBlur(event: FocusEvent<HTMLInputElement>) {
            inputProps.onBlur?.(event);
            htmlInput.onBlur?.(event);
          },
        },
      }}
    />
  );
}
