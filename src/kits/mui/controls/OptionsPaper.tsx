"use client";

import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Paper, { type PaperProps } from "@mui/material/Paper";
import { useMessages, type ControlProps } from "formtable";
import { createContext, forwardRef, useContext } from "react";

type Paging = Pick<ControlProps["Combobox"], "choices" | "status" | "loadMore">;

export const PagingContext = createContext<Paging>({
  choices: [],
  status: "ready",
  loadMore: undefined,
});

const foot = {
  display: "flex",
  alignItems: "center",
  gap: 1,
  px: 2,
  py: 1,
  typography: "body2",
  color: "text.secondary",
};

/** An autocomplete's list, with a foot that loads the next page or the one that failed. */
export const OptionsPaper = forwardRef<HTMLDivElement, PaperProps>(function OptionsPaper(
  { children, ...props },
  ref,
) {
  const messages = useMessages("input");
  const { choices, status, loadMore } = useContext(PagingContext);
  // With no choices, the autocomplete says so itself.
  const note = { ready: "", loading: messages.loadingOptions, failed: messages.optionsFailed }[
    choices.length > 0 ? status : "ready"
  ];
  return (
    <Paper {...props} ref={ref}>
      {children}
      {(note || loadMore) && (
        // The text box keeps the focus.
        <Box role="status" sx={foot} onMouseDown={(event) => event.preventDefault()}>
          {note}
          {loadMore && (
            <Button size="small" variant="text" tabIndex={-1} onClick={loadMore}>
              {status === "failed" ? messages.retry : messages.moreOptions}
            </Button>
          )}
        </Box>
      )}
    </Paper>
  );
});
