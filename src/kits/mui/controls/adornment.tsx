import InputAdornment from "@mui/material/InputAdornment";
import type { ReactNode } from "react";

const sx = {
  // The stylesheet sizes a colour's swatch by these.
  "--ft-control-height": "2.5rem",
  "--ft-control-padding": "0px",
  "& > .ft-qualifier + *, & > .ft-add-on + *": { marginInlineStart: 1 },
  "& .ft-qualifier": { fontSize: "inherit" },
};

export function adornment(position: "start" | "end", content: ReactNode): ReactNode {
  if (!content) return undefined;
  return (
    <InputAdornment position={position} sx={sx}>
      {content}
    </InputAdornment>
  );
}
