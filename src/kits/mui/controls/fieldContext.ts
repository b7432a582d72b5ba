"use client";

import type { PartProps } from "formtable";
import { createContext, useContext } from "react";

interface EnclosingField extends Omit<PartProps["Field"], "children"> {
  /** The input's box is to draw the label and the helper text. */
  isDrawnByBox: boolean;
}

export const FieldContext = createContext<EnclosingField | undefined>(undefined);

/** The field whose main control has this id. A picker's search box, say, is inside it but is not that. */
export function useEnclosingField(id: string | undefined): EnclosingField | undefined {
  const field = useContext(FieldContext);
  return field?.id === id ? field : undefined;
}
