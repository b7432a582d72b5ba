"use client";

import type { ReactNode } from "react";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** A field for an email address. */
export function Email(props: FieldProps): ReactNode {
  return <Field type="email" autoCapitalize="none" spellCheck={false} {...props} />;
}
