"use client";

import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** A field for a web address. */
export const Url = /* @__PURE__ */ withRef(function Url(props: FieldProps): ReactNode {
  return <Field type="url" autoCapitalize="none" spellCheck={false} {...props} />;
});
