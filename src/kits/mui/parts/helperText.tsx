import { styled } from "@mui/material/styles";
import type { PartProps } from "formtable";
import type { ReactNode } from "react";

const Line = styled("span")({ display: "block", overflowWrap: "anywhere", whiteSpace: "pre-line" });

/** The content of a `FormHelperText`. The help stays beside an error, which it may explain. */
export function helperText(
  texts: Pick<PartProps["Field"], "help" | "error" | "helpId" | "errorId">,
): ReactNode {
  const { help, error } = texts;
  if (!help && !error) return undefined;
  return (
    <>
      {error && <Line id={texts.errorId}>{error}</Line>}
      {help && (
        <Line id={texts.helpId} sx={error ? { color: "text.secondary" } : undefined}>
          {help}
        </Line>
      )}
    </>
  );
}
