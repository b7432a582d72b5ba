"use client";

import type { ComponentProps, ReactNode } from "react";
import { classes } from "../../ui/classes.js";
import { withRef } from "../../ui/withRef.js";

export type InputAddOnProps = ComponentProps<"div">;

/** Holds a node, such as a button, inside a field's box. */
export const InputAddOn = /* @__PURE__ */ withRef(function InputAddOn({
  className,
  ...attributes
}: InputAddOnProps): ReactNode {
  return <div {...attributes} className={classes("ft-add-on", className)} />;
});
