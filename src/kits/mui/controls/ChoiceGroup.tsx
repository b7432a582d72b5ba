"use client";

import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import FormGroup from "@mui/material/FormGroup";
import FormLabel from "@mui/material/FormLabel";
import Radio from "@mui/material/Radio";
import RadioGroup from "@mui/material/RadioGroup";
import Rating from "@mui/material/Rating";
import Typography from "@mui/material/Typography";
import { useMessages, type ControlProps } from "formtable";
import { useEffect, useRef, type ReactNode } from "react";
import { groupChoices } from "./groupChoices.js";
import { optionLabel } from "./optionLabel.js";
import { muiSize } from "./useTextFieldProps.js";

type GroupProps = ControlProps["ChoiceGroup"];
type Choice = GroupProps["choices"][number];

function Stars(props: GroupProps): ReactNode {
  const { choices, selected, inputProps } = props;
  const messages = useMessages("input");
  return (
    <Rating
      max={choices.length}
      precision={1}
      value={selected[0] ? choices.indexOf(selected[0]) + 1 : null}
      name={inputProps.name}
      size={muiSize(props.size)}
      disabled={inputProps.disabled}
      readOnly={props.isReadOnly}
      getLabelText={(count) => choices[count - 1]?.label ?? "–"}
      emptyLabelText={messages.clear}
      onChange={(_event, count) => {
        const choice = choices[(count ?? 0) - 1];
        if (choice) props.onPick(choice);
        else props.onClear?.();
      }}
      sx={{ marginBlock: 0.5 }}
    />
  );
}

function Boxes(props: GroupProps): ReactNode {
  const { name, disabled, form, tabIndex } = props.inputProps;
  const isRadio = props.kind === "radio";
  const Control = isRadio ? Radio : Checkbox;
  // ARIA gives these states to a group of radios, but to each single checkbox.
  const state = !isRadio && {
    "aria-readonly": props.isReadOnly || undefined,
    "aria-invalid": props.inputProps["aria-invalid"],
  };

  function drawChoice(choice: Choice): ReactNode {
    const control = (
      <Control
        name={name}
        value={choice.key}
        checked={props.selected.includes(choice)}
        onChange={() => props.onPick(choice)}
        size={muiSize(props.size)}
        slotProps={{ input: { form, tabIndex, ...state } }}
      />
    );
    return (
      <FormControlLabel
        key={choice.key}
        label={optionLabel(choice)}
        disabled={disabled}
        control={control}
      />
    );
  }

  return groupChoices(props.choices).map(({ heading, items }, index) => {
    if (heading === undefined) return items.map(drawChoice);
    return (
      <FormGroup key={index} role="group" aria-label={heading}>
        <FormLabel component="span" aria-hidden sx={{ typography: "body2", marginTop: 1 }}>
          {heading}
        </FormLabel>
        {items.map(drawChoice)}
      </FormGroup>
    );
  });
}

function mainInputOf(group: HTMLElement | null): HTMLInputElement | null {
  if (!group) return null;
  return (
    group.querySelector<HTMLInputElement>("[type=radio]:checked") ?? group.querySelector("input")
  );
}

export function ChoiceGroup(props: GroupProps): ReactNode {
  const { kind, inputRef, isReadOnly } = props;
  const { name, autoFocus, disabled, form, tabIndex, placeholder, ...attributes } =
    props.inputProps;
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => inputRef(mainInputOf(ref.current)));
  useEffect(() => {
    if (autoFocus) mainInputOf(ref.current)?.focus();
  }, [autoFocus]);

  // MUI draws read-only stars as a picture.
  const hasRadios = kind === "radio" || (kind === "rating" && !isReadOnly);
  const Group = kind === "radio" ? RadioGroup : FormGroup;
  return (
    <div {...props.boxProps}>
      {placeholder && (
        <Typography variant="body2" sx={{ color: "text.secondary" }}>
          {placeholder}
        </Typography>
      )}
      <Group
        {...attributes}
        ref={ref}
        role={hasRadios ? "radiogroup" : "group"}
        aria-required={hasRadios ? attributes["aria-required"] : undefined}
        aria-readonly={(hasRadios && isReadOnly) || undefined}
        row={kind === "rating" || undefined}
        sx={kind === "rating" ? { alignItems: "center", gap: 1 } : { alignItems: "start" }}
      >
        {kind === "rating" ? <Stars {...props} /> : <Boxes {...props} />}
        {props.children}
      </Group>
    </div>
  );
}
