"use client";

import type { ReactNode } from "react";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** The browser's date control. */
export function Datefield(props: FieldProps): ReactNode {
  return <Field type="date" {...props} />;
}
