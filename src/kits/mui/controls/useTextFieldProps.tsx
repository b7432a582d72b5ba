"use client";

import type { TextFieldProps } from "@mui/material/TextField";
import type { ControlProps } from "formtable";
import { helperText } from "../parts/helperText.js";
import { useEnclosingField } from "./fieldContext.js";

export type BoxState = Pick<ControlProps["TextBox"], "size" | "stretch" | "isInvalid">;

type SharedProps = Pick<
  TextFieldProps,
  | "id"
  | "label"
  | "helperText"
  | "required"
  | "error"
  | "fullWidth"
  | "hiddenLabel"
  | "size"
  | "margin"
>;

/** Undefined leaves the size to the theme. */
export function muiSize(size: BoxState["size"]): "small" | "medium" | undefined {
  if (size === "m") return undefined;
  return size === "l" ? "medium" : "small";
}

/** What every `TextField` of the kit is given. The variant is left to the theme. */
export function useTextFieldProps(id: string | undefined, box: BoxState): SharedProps {
  const field = useEnclosingField(id);
  const shared = { id, size: muiSize(box.size), fullWidth: box.stretch, error: box.isInvalid };
  if (!field?.isDrawnByBox) return { ...shared, hiddenLabel: true, margin: "none" };
  const below = { ...shared, helperText: helperText(field) };
  if (field.isLabelHidden) return { ...below, hiddenLabel: true, margin: "none" };
  return { ...below, label: field.label, required: field.isRequired };
}
