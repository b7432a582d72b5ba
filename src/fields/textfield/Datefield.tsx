"use client";

import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** The browser's date control. */
export const Datefield = /* @__PURE__ */ withRef(function Datefield(props: FieldProps): ReactNode {
  return <Field type="date" {...props} />;
});
