"use client";

import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** The browser's time control. */
export const Timefield = /* @__PURE__ */ withRef(function Timefield(props: FieldProps): ReactNode {
  return <Field type="time" {...props} />;
});
