"use client";

import type { ReactNode } from "react";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** A field for a web address. */
export function Url(props: FieldProps): ReactNode {
  return <Field type="url" autoCapitalize="none" spellCheck={false} {...props} />;
}
