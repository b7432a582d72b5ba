"use client";

import Box from "@mui/material/Box";
import ListSubheader from "@mui/material/ListSubheader";
import MenuItem from "@mui/material/MenuItem";
import type { ControlProps } from "formtable";
import type { ReactNode } from "react";
import { groupChoices } from "./groupChoices.js";
import { optionLabel } from "./optionLabel.js";
import { SelectField } from "./SelectField.js";

/** MUI makes an option of each child. A heading takes none of those props. */
function Heading({ children }: { children: string }): ReactNode {
  return (
    <ListSubheader role="presentation" sx={{ background: "none" }} disableSticky>
      {children}
    </ListSubheader>
  );
}
Heading.muiSkipListHighlight = true;

export function Select(props: ControlProps["Select"]): ReactNode {
  const { choices, selected, emptyLabel, onPick, ...box } = props;
  const canBeEmpty = !selected || !props.inputProps["aria-required"];
  return (
    <SelectField
      {...box}
      value={selected?.key ?? ""}
      onChange={(key) => onPick(choices.find((choice) => choice.key === key))}
    >
      {canBeEmpty && (
        <MenuItem value="">
          <Box component="em" sx={{ color: "text.secondary" }}>
            {emptyLabel}
          </Box>
        </MenuItem>
      )}
      {groupChoices(choices).flatMap(({ heading, items }, index) => [
        heading !== undefined && <Heading key={`heading ${index}`}>{heading}</Heading>,
        ...items.map((choice) => (
          <MenuItem key={`option ${choice.key}`} value={choice.key}>
            {optionLabel(choice)}
          </MenuItem>
        )),
      ])}
    </SelectField>
  );
}
