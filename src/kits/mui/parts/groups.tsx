"use client";

import Box from "@mui/material/Box";
import FormHelperText from "@mui/material/FormHelperText";
import Paper from "@mui/material/Paper";
import Typography from "@mui/material/Typography";
import { defaultComponents, type PartProps } from "formtable";
import type { ReactNode } from "react";

const variants = {
  form: "h5",
  section: "h6",
  object: "subtitle1",
  list: "subtitle1",
  union: "subtitle1",
} as const;

export function Group(props: PartProps["Group"]): ReactNode {
  const { kind, label, help, error, action } = props;
  const hasHead = label !== undefined || Boolean(action);
  return (
    <>
      {(hasHead || help || error) && (
        <Box sx={{ marginBottom: 0.5 }}>
          {hasHead && (
            <Box sx={{ display: "flex", alignItems: "center", gap: 0.5 }}>
              <Typography
                component="span"
                variant={variants[kind]}
                sx={{ overflowWrap: "anywhere" }}
              >
                {label}
                {props.isRequired && <span aria-hidden>&thinsp;*</span>}
              </Typography>
              {props.tooltip}
              {action && <Box sx={{ marginInlineStart: "auto" }}>{action}</Box>}
            </Box>
          )}
          {help && (
            <Typography
              id={props.helpId}
              component="div"
              variant="body2"
              sx={{ color: "text.secondary", whiteSpace: "pre-line" }}
            >
              {help}
            </Typography>
          )}
          {error && (
            <FormHelperText id={props.errorId} error>
              {error}
            </FormHelperText>
          )}
        </Box>
      )}
      {props.children}
    </>
  );
}

// The stylesheet lays the row out, and the paper takes the place of its frame.
const card = { background: "none", "& > .ft-row": { border: 0, rowGap: 1 } };

export function ListRow(props: PartProps["ListRow"]): ReactNode {
  const row = <defaultComponents.ListRow {...props} />;
  if (props.isSimple) return row;
  return (
    <Paper variant="outlined" sx={card}>
      {row}
    </Paper>
  );
}
