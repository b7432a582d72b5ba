"use client";

import type { ReactNode } from "react";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** A text field with a numeric keyboard, which never changes what was typed. */
export function Numeric(props: FieldProps): ReactNode {
  return <Field inputMode="numeric" {...props} />;
}
