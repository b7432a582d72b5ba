"use client";

import type { ReactNode } from "react";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** The browser's time control. */
export function Timefield(props: FieldProps): ReactNode {
  return <Field type="time" {...props} />;
}
