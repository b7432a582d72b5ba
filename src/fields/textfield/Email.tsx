"use client";

import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** A field for an email address. */
export const Email = /* @__PURE__ */ withRef(function Email(props: FieldProps): ReactNode {
  return <Field type="email" autoCapitalize="none" spellCheck={false} {...props} />;
});
