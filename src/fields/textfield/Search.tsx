"use client";

import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

/** A field for search words. */
export const Search = /* @__PURE__ */ withRef(function Search(props: FieldProps): ReactNode {
  return <Field type="search" {...props} />;
});
