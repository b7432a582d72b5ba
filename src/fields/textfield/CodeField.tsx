"use client";

import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";
import { useRewrite, type Rewrite } from "./useRewrite.js";

export interface CodeFieldProps extends FieldProps {
  length: number;
  alignCenter?: boolean;
  rewrite: Rewrite;
}

// It has no native maxLength, which would cut "123 456" short before its space was dropped.
export const CodeField = /* @__PURE__ */ withRef(function CodeField({
  length,
  alignCenter,
  rewrite,
  ...props
}: CodeFieldProps): ReactNode {
  const handlers = useRewrite(props, rewrite);
  const style = { "--ft-places": length, ...props.style };
  return (
    <Field
      inputMode="numeric"
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      {...props}
      {...handlers}
      placeholder={props.placeholder || "•".repeat(length)}
      style={style}
      wrapperProps={{
        "data-code": true,
        "data-align": alignCenter ? "center" : undefined,
        ...props.wrapperProps,
      }}
    />
  );
});
