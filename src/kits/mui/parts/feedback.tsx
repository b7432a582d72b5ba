"use client";

import Alert from "@mui/material/Alert";
import AlertTitle from "@mui/material/AlertTitle";
import Chip from "@mui/material/Chip";
import CircularProgress from "@mui/material/CircularProgress";
import LinearProgress from "@mui/material/LinearProgress";
import SnackbarContent from "@mui/material/SnackbarContent";
import type { PartProps } from "formtable";
import type { ReactNode } from "react";

const severities = {
  accent: "info",
  success: "success",
  warning: "warning",
  danger: "error",
} as const;

export function Notice(props: PartProps["Notice"]): ReactNode {
  // An alert would be read out at once, which only some notices ask for.
  const { tone, title, children, role = "note", color: _color, ...attributes } = props;
  return (
    <Alert {...attributes} role={role} severity={severities[tone]}>
      {title && <AlertTitle>{title}</AlertTitle>}
      {children}
    </Alert>
  );
}

const tinted = (tone: string): { sx: { color: string; bgcolor: string } } => ({
  sx: {
    color: `color-mix(in srgb, var(--ft-color-${tone}) 80%, var(--ft-color-text))`,
    bgcolor: `var(--ft-color-${tone}-subtle)`,
  },
});

/** White on MUI's orange is too faint to read, so every tone is a tint. */
export const chipLooks = {
  accent: tinted("accent"),
  success: tinted("success"),
  danger: tinted("danger"),
  warning: tinted("warning"),
};

export function Badge(props: PartProps["Badge"]): ReactNode {
  const { tone, children, color: _color, ...attributes } = props;
  return (
    <Chip
      component="span"
      size="small"
      {...attributes}
      {...(tone && chipLooks[tone])}
      label={children}
    />
  );
}

export function Spinner(): ReactNode {
  return <CircularProgress aria-hidden size="1rem" color="inherit" />;
}

export function Progress({ label, value, className }: PartProps["Progress"]): ReactNode {
  return (
    <LinearProgress
      className={className}
      aria-label={label}
      variant={value === undefined ? "indeterminate" : "determinate"}
      value={value === undefined ? undefined : value * 100}
    />
  );
}

const toast = {
  flexWrap: "nowrap",
  "& .MuiButtonBase-root": { color: "inherit", borderColor: "currentcolor" },
};

export function Toast({ tone, children, actions }: PartProps["Toast"]): ReactNode {
  if (tone) {
    return (
      <Alert severity="error" variant="filled" elevation={6} action={actions} sx={toast}>
        {children}
      </Alert>
    );
  }
  // The admin's list of toasts is a live region already.
  return <SnackbarContent role="presentation" message={children} action={actions} sx={toast} />;
}
