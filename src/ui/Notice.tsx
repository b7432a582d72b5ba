"use client";

import type { ComponentPropsWithoutRef, ReactNode } from "react";
import { classes } from "./classes.js";
import { replaceable } from "./components.js";
import type { Tone } from "./tone.js";

export interface NoticeProps extends Omit<ComponentPropsWithoutRef<"div">, "title"> {
  /** What kind of message it is, which sets its colour. */
  tone: Tone;
  /** A heading above the children. */
  title?: string;
  /** Buttons that follow the text. */
  action?: ReactNode;
}

export function DefaultNotice(props: NoticeProps): ReactNode {
  const { tone, title, action, className, children, ...attributes } = props;
  return (
    <div
      {...attributes}
      className={classes("ft-notice", className)}
      data-tone={tone}
      data-action={action ? "" : undefined}
    >
      {title && <strong>{title}</strong>}
      {children}
      {action}
    </div>
  );
}

export const Notice = replaceable("Notice", DefaultNotice);
