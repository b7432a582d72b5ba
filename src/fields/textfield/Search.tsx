"use client";

import type { ReactNode } from "react";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** A field for search words. */
export function Search(props: FieldProps): ReactNode {
  return <Field type="search" {...props} />;
}
