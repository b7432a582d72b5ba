"use client";

import { forwardRef, type ComponentPropsWithoutRef, type MouseEvent } from "react";
import { Link, type LinkProps } from "../../../ui/Link.js";
import { useAdmin } from "../state/context.js";

export interface AdminLinkProps extends Omit<ComponentPropsWithoutRef<"a">, "href" | "onClick"> {
  /** A path inside the admin, such as `/orders/7/edit`. */
  to: string;
  /** The `Link` part's look. @default "plain" with a `className`, and otherwise "text" */
  variant?: LinkProps["variant"];
  /** For a link that looks like a button. @default "m" */
  size?: LinkProps["size"];
}

/** A link to a screen of the admin, which works with any of its routers. */
export const AdminLink = forwardRef<HTMLAnchorElement, AdminLinkProps>(function AdminLink(
  { to, variant, ...rest },
  ref,
) {
  const { href, navigate } = useAdmin().navigation;
  const defaultVariant = rest.className === undefined ? "text" : "plain";

  function onClick(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || rest.target) return;
    event.preventDefault();
    navigate(to);
  }

  return (
    <Link
      {...rest}
      ref={ref}
      variant={variant ?? defaultVariant}
      href={href(to)}
      onClick={onClick}
    />
  );
});
