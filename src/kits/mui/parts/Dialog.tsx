"use client";

import MuiDialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogContent from "@mui/material/DialogContent";
import DialogTitle from "@mui/material/DialogTitle";
import IconButton from "@mui/material/IconButton";
import { useTheme } from "@mui/material/styles";
import { defaultComponents, useMessages, type PartProps } from "formtable";
import { useId, type ReactNode } from "react";
import { themeStyles } from "../themeStyles.js";

const widths = { s: "xs", m: "sm", l: "md" } as const;

function focusFirst(dialog: HTMLElement): void {
  dialog.querySelector<HTMLElement>("[data-autofocus]")?.focus();
}

export function Dialog(props: PartProps["Dialog"]): ReactNode {
  const { title, actions, size = "m", onClose } = props;
  const messages = useMessages("input");
  const { direction } = useTheme();
  const titleId = useId();
  if (!props.open) return null;
  return (
    <MuiDialog
      open
      fullWidth
      maxWidth={widths[size]}
      dir={direction}
      aria-labelledby={titleId}
      // A stray click beside the dialog must not lose what was typed in it.
      onClose={(_event, reason) => reason === "escapeKeyDown" && onClose()}
      sx={themeStyles}
      slotProps={{ transition: { onEntering: focusFirst } }}
    >
      <DialogTitle id={titleId} sx={{ paddingInlineEnd: 7, paddingBottom: 1 }}>
        {title}
      </DialogTitle>
      {/* A floating label needs the room that MUI takes away below a title. */}
      <DialogContent className="ft-root" sx={{ "&&": { paddingTop: 1 } }}>
        {props.children}
      </DialogContent>
      {actions && (
        <DialogActions sx={{ flexWrap: "wrap", rowGap: 1, px: 3, pb: 2 }}>{actions}</DialogActions>
      )}
      <IconButton
        aria-label={messages.close}
        onClick={() => onClose()}
        sx={{ position: "absolute", top: 12, insetInlineEnd: 12 }}
      >
        <defaultComponents.Icon name="close" />
      </IconButton>
    </MuiDialog>
  );
}
