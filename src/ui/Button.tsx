"use client";

import { forwardRef, type ComponentPropsWithRef } from "react";
import { classes } from "./classes.js";
import { useComponents } from "./components.js";
import { Icon } from "./Icon.js";
import type { IconName } from "./icons.js";

export interface ButtonProps extends ComponentPropsWithRef<"button"> {
  /**
   * "quiet" has no border, "link" looks like text, "icon" holds only an icon, and "inline" sits
   * inside an input's box.
   * @default "secondary"
   */
  variant?: "primary" | "secondary" | "danger" | "quiet" | "link" | "icon" | "inline";
  /** Its height. @default "m" */
  size?: "xs" | "s" | "m";
}

/** The attributes by which the stylesheet draws a button, or a link that looks like one. */
export function buttonLook({
  variant = "secondary",
  size = "m",
  className,
}: Pick<ButtonProps, "variant" | "size" | "className">): Record<string, string | undefined> {
  if (variant === "link") return { className: classes("ft-link-button", className) };
  if (variant === "inline") return { className: classes("ft-control-button", className) };
  const isIcon = variant === "icon";
  if (isIcon && size === "xs") return { className: classes("ft-tool-button", className) };
  return {
    className: classes("ft-button", className),
    "data-variant": isIcon ? "quiet" : variant,
    "data-size": size === "xs" ? "s" : size,
    "data-icon": isIcon ? "" : undefined,
  };
}

export const DefaultButton = forwardRef<HTMLButtonElement, ButtonProps>(
  function DefaultButton(props, ref) {
    const { variant, size, ...attributes } = props;
    return <button type="button" {...attributes} {...buttonLook(props)} ref={ref} />;
  },
);

/** Every button goes through this. `icon` comes before the children. */
export const Button = forwardRef<HTMLButtonElement, ButtonProps & { icon?: IconName }>(
  function Button({ icon, variant = "secondary", size = "m", children, ...attributes }, ref) {
    const { Button: Part = DefaultButton } = useComponents();
    return (
      <Part type="button" {...attributes} variant={variant} size={size} ref={ref}>
        {icon && <Icon name={icon} />}
        {children}
      </Part>
    );
  },
);
