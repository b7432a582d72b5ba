"use client";

import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { Field } from "./Field.js";
import { Multiline, type MultilineLook, type MultilineProps } from "./Multiline.js";
import type { FieldProps } from "./props.js";

export type TextfieldProps =
  | (FieldProps &
      MultilineLook & {
        /** With true, it takes several lines of text. @default false */
        multiline?: false;
      })
  | (MultilineProps & {
      /** Takes several lines of text, and shows no qualifiers. @default false */
      multiline: true;
    });

/** A field for one line of text, or with `multiline` for several. */
export const Textfield = /* @__PURE__ */ withRef(function Textfield(
  props: TextfieldProps,
): ReactNode {
  if (props.multiline) {
    const { multiline: _multiline, ...multilineProps } = props;
    return <Multiline {...multilineProps} />;
  }
  const {
    multiline: _multiline,
    extent: _extent,
    resizeHorizontal: _horizontal,
    resizeVertical: _vertical,
    ...fieldProps
  } = props;
  return <Field {...fieldProps} />;
});
