import type { CSSObject, Theme } from "@mui/material/styles";

function mix(color: string, percent: number, other: string): string {
  return `color-mix(in srgb, ${color} ${percent}%, ${other})`;
}

/** The theme as `--ft-*` properties. With `theme.vars` they follow a change of colour scheme unaided. */
function properties(theme: Theme): CSSObject {
  const { palette, shadows, shape, zIndex } = theme.vars ?? theme;
  const { typography } = theme;
  const surface = palette.background.paper;
  const text = palette.text.primary;
  // A pinned cell covers others, so its tint has to be opaque.
  const tint = (color: string, percent = 8): string => mix(color, percent, surface);
  const radius = shape.borderRadius;
  return {
    "--ft-font-family": typography.fontFamily,
    "--ft-font-size-s": typography.pxToRem(13),
    "--ft-font-size": typography.body2.fontSize,
    "--ft-font-size-l": typography.body1.fontSize,
    "--ft-font-size-xl": typography.h6.fontSize,
    "--ft-radius": typeof radius === "number" ? `${radius}px` : radius,
    "--ft-height-s": "2rem",
    "--ft-height-m": "2.5rem",
    "--ft-height-l": "3rem",
    // A toast stays below a dialog, whose buttons it would cover.
    "--ft-z-overlay": zIndex.drawer,
    "--ft-color-scheme": "light",
    "--ft-color-surface": surface,
    "--ft-color-surface-subtle": tint("gray", 5),
    "--ft-color-surface-hover": tint("gray", 14),
    "--ft-color-surface-raised": surface,
    "--ft-color-text": text,
    "--ft-color-text-muted": palette.text.secondary,
    "--ft-color-border": palette.divider,
    "--ft-color-border-strong": palette.action.disabled,
    "--ft-color-accent": palette.primary.main,
    "--ft-color-accent-hover": palette.primary.dark,
    "--ft-color-accent-subtle": tint(palette.primary.main),
    "--ft-color-on-accent": palette.primary.contrastText,
    "--ft-color-danger": palette.error.main,
    "--ft-color-danger-subtle": tint(palette.error.main, 5),
    "--ft-color-success": palette.success.main,
    "--ft-color-success-subtle": tint(palette.success.main),
    // MUI's orange is too light for text.
    "--ft-color-warning": mix(palette.warning.main, 65, text),
    "--ft-color-warning-subtle": tint(palette.warning.main, 12),
    "--ft-shadow-control": "none",
    "--ft-shadow-overlay": shadows[8],
  };
}

/** Makes what formtable's stylesheet draws follow the theme. A portal needs these for itself. */
export function themeStyles(theme: Theme): CSSObject {
  const { MuiTextField, MuiTable } = theme.components ?? {};
  const boxHeight = MuiTextField?.defaultProps?.size === "small" ? "2.5rem" : "3.5rem";
  const rowHeight = MuiTable?.defaultProps?.size === "small" ? "2.25rem" : "3.25rem";
  return {
    ...properties(theme),
    ...theme.applyStyles("dark", { "--ft-color-scheme": "dark" }),
    "--ft-mui-box-height": boxHeight,
    "& .ft-icon": { inlineSize: "1.25rem", blockSize: "1.25rem" },
    // A floating label takes some of the room above its box.
    // The button is level with a text field, whose floating label needs room above it.
    "& .ft-with-create:has(.MuiInputBase-root:not(.MuiInputBase-sizeSmall)) > button": {
      marginBlockStart: theme.spacing(1.25),
    },
    "& .ft-grid, & .ft-grid-batch": { rowGap: theme.spacing(2.5) },
    "& .ft-row[data-simple], & .ft-entry, & .ft-lines": { "--ft-height-m": boxHeight },
    "& .ft-table": { "--ft-table-row-height": rowHeight },
  };
}

/** On a tint of itself, the primary colour needs more contrast. */
export const accentOnTint = mix("var(--ft-color-accent)", 80, "var(--ft-color-text)");

/** In a dark scheme, MUI's red is too light to carry white text. */
export function dangerFill(theme: Theme): CSSObject {
  const { palette } = theme.vars ?? theme;
  return theme.applyStyles("dark", { backgroundColor: palette.error.dark });
}
