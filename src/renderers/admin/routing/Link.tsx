"use client";

import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { useAdmin } from "../state/context.js";

export interface AdminLinkProps extends Omit<ComponentProps<"a">, "href" | "onClick"> {
  /** A path inside the admin, such as `/orders/7/edit`. */
  to: string;
}

export function AdminLink({ to, className = "ft-link", ...rest }: AdminLinkProps): ReactNode {
  const { href, navigate } = useAdmin().navigation;

  function onClick(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || rest.target) return;
    event.preventDefault();
    navigate(to);
  }

  return <a className={className} {...rest} href={href(to)} onClick={onClick} />;
}
