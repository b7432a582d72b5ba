"use client";

import { forwardRef, type ComponentPropsWithRef } from "react";
import { buttonLook, type ButtonProps } from "./Button.js";
import { classes } from "./classes.js";
import { useComponents } from "./components.js";

export interface LinkProps extends ComponentPropsWithRef<"a"> {
  /**
   * "nav" is an entry of the admin's navigation, and "plain" is styled by its `className` alone.
   * "primary", "secondary", "quiet" and "icon" look like those buttons.
   * @default "text"
   */
  variant?: "text" | "plain" | "nav" | "primary" | "secondary" | "quiet" | "icon";
  /** For a link that looks like a button. @default "m" */
  size?: ButtonProps["size"];
}

function linkLook({
  variant = "text",
  size,
  className,
}: LinkProps): Record<string, string | undefined> {
  if (variant === "plain") return { className };
  if (variant === "text") return { className: classes("ft-link", className) };
  if (variant === "nav") return { className: classes("ft-admin-nav-link", className) };
  return buttonLook({ variant, size, className });
}

export const DefaultLink = forwardRef<HTMLAnchorElement, LinkProps>(
  function DefaultLink(props, ref) {
    const { variant, size, ...attributes } = props;
    return <a {...attributes} {...linkLook(props)} ref={ref} />;
  },
);

export const Link = forwardRef<HTMLAnchorElement, LinkProps>(function Link(props, ref) {
  const { Link: Part = DefaultLink } = useComponents();
  return <Part {...props} ref={ref} />;
});
