"use client";

import Box from "@mui/material/Box";
import FormControlLabel from "@mui/material/FormControlLabel";
import FormHelperText from "@mui/material/FormHelperText";
import FormLabel from "@mui/material/FormLabel";
import type { PartProps } from "formtable";
import type { ReactNode } from "react";
import { FieldContext } from "../controls/fieldContext.js";
import { helperText } from "./helperText.js";

type FieldProps = PartProps["Field"];

/** The types whose input is a `TextField`. A checkbox or a switch that may be null is a select. */
const boxedTypes = new Set([
  "checkbox",
  "color",
  "combobox",
  "date",
  "datetime",
  "digits",
  "email",
  "image",
  "integer",
  "masked",
  "money",
  "multiselect",
  "number",
  "otp",
  "passport",
  "password",
  "phone",
  "pin",
  "reference",
  "search",
  "select",
  "switch",
  "tags",
  "text",
  "textarea",
  "time",
  "url",
]);

const line = { display: "flex", alignItems: "center", gap: 0.5 };

function HiddenLabel({ id, labelId, kind, label }: FieldProps): ReactNode {
  return (
    <label id={labelId} htmlFor={kind === "group" ? undefined : id} className="ft-visually-hidden">
      {label}
    </label>
  );
}

/** Takes the props that `FormControlLabel` adds to its control, which the input has no use for. */
function Control({ children }: { children: ReactNode }): ReactNode {
  return children;
}

function drawLabelled(props: FieldProps): ReactNode {
  const { id, labelId, label, kind, isRequired, tooltip, children } = props;
  if (props.isLabelHidden) {
    return (
      <>
        <HiddenLabel {...props} />
        {children}
      </>
    );
  }
  if (kind === "checkbox") {
    return (
      <Box sx={line}>
        <FormControlLabel
          id={labelId}
          htmlFor={id}
          label={label}
          required={isRequired}
          control={<Control>{children}</Control>}
          // MUI's margin makes up for the padding of its own checkbox, which a widget may not have.
          sx={{ marginInlineEnd: 0, ...(!props.inputType && { marginInlineStart: 0, gap: 1 }) }}
        />
        {tooltip}
      </Box>
    );
  }
  return (
    <>
      <Box sx={{ ...line, marginBottom: kind === "group" ? 0 : 0.5 }}>
        <FormLabel
          id={labelId}
          {...(kind === "group" ? { component: "span" } : { htmlFor: id })}
          required={isRequired}
          error={Boolean(props.error)}
          sx={{ ".ft-table-filter &": { typography: "caption", marginBottom: -0.5 } }}
        >
          {label}
        </FormLabel>
        {tooltip}
      </Box>
      {children}
    </>
  );
}

/** A label above or beside the input, and the helper text below it. */
export function StackedField(props: FieldProps): ReactNode {
  const below = helperText(props);
  return (
    <FieldContext.Provider value={{ ...props, isDrawnByBox: false }}>
      {drawLabelled(props)}
      {below && <FormHelperText error={Boolean(props.error)}>{below}</FormHelperText>}
    </FieldContext.Provider>
  );
}

export function Field(props: FieldProps): ReactNode {
  const { kind, inputType = "", tooltip, children } = props;
  if (kind !== "input" || !boxedTypes.has(inputType)) return <StackedField {...props} />;
  return (
    <FieldContext.Provider value={{ ...props, isDrawnByBox: true }}>
      {props.isLabelHidden && <HiddenLabel {...props} />}
      {tooltip ? (
        <Box sx={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", columnGap: 0.5 }}>
          <div>{children}</div>
          <Box sx={{ ...line, height: "var(--ft-mui-box-height)" }}>{tooltip}</Box>
        </Box>
      ) : (
        children
      )}
    </FieldContext.Provider>
  );
}
