"use client";

import MuiButton from "@mui/material/Button";
import IconButton from "@mui/material/IconButton";
import MuiLink from "@mui/material/Link";
import ListItemButton from "@mui/material/ListItemButton";
import { styled } from "@mui/material/styles";
import type { PartProps } from "formtable";
import { forwardRef } from "react";
import { accentOnTint, dangerFill } from "../themeStyles.js";

// Such a button stays focusable, where a disabled one would drop the focus.
const unavailable = { "&[aria-disabled='true']": { opacity: 0.38, cursor: "default" } };

const textButton = {
  ...unavailable,
  gap: 0.75,
  "& > .ft-icon.ft-icon": { inlineSize: "1.3em", blockSize: "1.3em" },
  "&:has(> .ft-table-tool-name)": { minWidth: 0 },
  ".ft-table-filter > &": { justifySelf: "end" },
  ".MuiAlert-root &.MuiButton-text, .MuiAlert-root &.MuiButton-outlined": { color: "inherit" },
};

const linkButton = {
  ...textButton,
  minWidth: 0,
  textTransform: "none",
  ".ft-table-chip > &": {
    display: "block",
    overflow: "hidden",
    color: accentOnTint,
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
  },
};

const toolButton = {
  ...unavailable,
  padding: "4px",
  "& > .ft-icon.ft-icon": { inlineSize: "1rem", blockSize: "1rem" },
  "[data-control='expand'] > &[aria-expanded='true'] > .ft-icon": { rotate: "90deg" },
  "@media (hover: hover)": {
    "th:not(:hover) &, td:not(:hover) > .ft-table-editable > &": {
      "&:not(:focus-visible, [aria-expanded='true'])": { opacity: 0 },
    },
  },
};

/** It may hold text, such as a dial code or a zone. */
const InlineButton = styled(IconButton)({ gap: 4, borderRadius: "1rem", font: "inherit" });

const looks = {
  primary: { variant: "contained" },
  secondary: { variant: "outlined" },
  danger: { variant: "contained", color: "error" },
  quiet: { variant: "text" },
} as const;

const sizes = { xs: "small", s: "small", m: undefined } as const;

export const Button = forwardRef<HTMLButtonElement, PartProps["Button"]>(function Button(
  { variant = "secondary", size = "m", color: _color, ...attributes },
  ref,
) {
  const props = { ...attributes, ref, size: sizes[size] };
  if (variant === "inline") return <InlineButton {...props} size="small" />;
  if (variant === "icon")
    return <IconButton {...props} sx={size === "xs" ? toolButton : unavailable} />;
  if (variant === "link")
    return <MuiButton {...props} variant="text" size="small" sx={linkButton} />;
  return (
    <MuiButton
      {...props}
      {...looks[variant]}
      sx={[textButton, variant === "danger" && dangerFill]}
    />
  );
});

const navLink = {
  flexGrow: 0,
  borderRadius: 1,
  typography: "body2",
  "&[aria-current]": { color: accentOnTint, fontWeight: "medium" },
};

const textLink = {
  ".MuiAlert-root &": { color: "inherit", textDecorationColor: "currentcolor" },
  "li > &": { display: "inline-block", minHeight: 24 },
  "tr &": { color: accentOnTint },
};

export const Link = forwardRef<HTMLAnchorElement, PartProps["Link"]>(function Link(
  { variant = "text", size = "m", color: _color, ...attributes },
  ref,
) {
  const props = { ...attributes, ref };
  if (variant === "plain") return <a {...props} />;
  if (variant === "text") return <MuiLink {...props} sx={textLink} />;
  if (variant === "nav") {
    const isCurrent = Boolean(attributes["aria-current"]);
    return <ListItemButton component="a" {...props} selected={isCurrent} sx={navLink} />;
  }
  if (variant === "icon") return <IconButton component="a" {...props} size={sizes[size]} />;
  return (
    <MuiButton component="a" {...props} {...looks[variant]} size={sizes[size]} sx={textButton} />
  );
});
