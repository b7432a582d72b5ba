"use client";

import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";
import { editCode } from "../../values/codes.js";
import type { Edit } from "../../values/masks.js";
import { CodeField } from "./CodeField.js";
import type { FieldProps } from "./props.js";

export interface PinLook {
  /** Centres the text. @default false */
  alignCenter?: boolean;
}

export interface PinfieldProps extends FieldProps, PinLook {
  /** How many characters it takes. @default 4 */
  length?: number;
}

/** One input for a pin or a code. Spaces and dashes in a paste are dropped. */
export const Pinfield = /* @__PURE__ */ withRef(function Pinfield({
  length = 4,
  ...props
}: PinfieldProps): ReactNode {
  function rewrite(before: string, edit: Edit): Edit {
    const { text, caret } = editCode(before, edit, { length });
    return { text: text.slice(0, length), caret };
  }
  return <CodeField {...props} length={length} rewrite={rewrite} />;
});
