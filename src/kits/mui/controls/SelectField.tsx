"use client";

import TextField from "@mui/material/TextField";
import type { ControlProps } from "formtable";
import { useState, type KeyboardEvent, type ReactNode, type SyntheticEvent } from "react";
import { useTextFieldProps, type BoxState } from "./useTextFieldProps.js";

type SelectProps = ControlProps["Select"];

interface SelectFieldProps
  extends BoxState, Pick<SelectProps, "inputProps" | "boxProps" | "isReadOnly"> {
  inputRef?: SelectProps["inputRef"];
  value: string;
  onChange: (value: string, event: SyntheticEvent) => void;
  /** The menu's items. */
  children: ReactNode;
}

/** What MUI's select gives to an `inputRef`. */
interface SelectHandle {
  node: HTMLInputElement | null;
  focus: () => void;
}

/** A `TextField` with a menu, for a schema's fields and for the plain selects of toolbars. */
export function SelectField(props: SelectFieldProps): ReactNode {
  const { id, name, autoFocus, autoComplete, disabled, onFocus, onBlur, onKeyDown, ...attributes } =
    props.inputProps;
  const shared = useTextFieldProps(id, props);
  const [isOpen, setOpen] = useState(false);
  // A <label> can't name this element by its `htmlFor`.
  const labelId = id && !attributes["aria-label"] ? `${id}-label` : undefined;

  function attach(handle: SelectHandle | null): void {
    // The native input is hidden, so it passes the focus on.
    if (handle?.node) handle.node.onfocus = handle.focus;
    props.inputRef?.(handle?.node ?? null);
  }

  return (
    <TextField
      {...shared}
      {...{ name, autoFocus, autoComplete, disabled, onFocus, onBlur }}
      select
      value={props.value}
      onChange={(event) => props.onChange(event.target.value, event)}
      inputRef={attach}
      slotProps={{
        root: {
          ...props.boxProps,
          onKeyDown(event: KeyboardEvent<HTMLElement>) {
            // Enter opens the menu and picks from it. A cell's editor must not save on it as well.
            if (isOpen || event.key === "Enter") event.stopPropagation();
            else onKeyDown?.(event);
          },
          onBlur(event: SyntheticEvent) {
            // Going into the menu is not leaving the field.
            if (isOpen) event.stopPropagation();
          },
        },
        htmlInput: { required: false },
        select: {
          labelId,
          open: isOpen,
          onOpen: () => setOpen(true),
          onClose: () => setOpen(false),
          readOnly: props.isReadOnly,
          displayEmpty: !shared.label,
          SelectDisplayProps: { ...attributes, id },
          MenuProps: { slotProps: { list: { "aria-label": attributes["aria-label"] } } },
        },
      }}
    >
      {props.children}
    </TextField>
  );
}
