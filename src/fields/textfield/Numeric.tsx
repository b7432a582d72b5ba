"use client";

import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** A text field with a numeric keyboard, which never changes what was typed. */
export const Numeric = /* @__PURE__ */ withRef(function Numeric(props: FieldProps): ReactNode {
  return <Field inputMode="numeric" {...props} />;
});
