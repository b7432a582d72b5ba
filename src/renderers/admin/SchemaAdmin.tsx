"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { AdminProvider, type AdminProviderProps } from "./AdminProvider.js";
import { Sidebar } from "./parts/Sidebar.js";
import type { WithCheckedResources } from "./resources/defineResource.js";
import type { Resource } from "./resources/resource.js";
import { splitPath } from "./routing/routes.js";
import { CurrentScreen } from "./screens/CurrentScreen.js";
import { useAdmin } from "./state/context.js";
import { classes } from "../../ui/classes.js";

export interface SchemaAdminProps extends Omit<AdminProviderProps, "children"> {
  /** Stands below the navigation. */
  footer?: ReactNode;
  /** Added to the outermost element. */
  className?: string;
}

function Content(): ReactNode {
  const { pathname } = splitPath(useAdmin().navigation.path);
  const ref = useRef<HTMLDivElement>(null);
  const shown = useRef(pathname);

  // As after a page load, a new screen starts at its top. Focus that is elsewhere is left alone.
  useEffect(() => {
    const content = ref.current;
    if (shown.current === pathname || !content) return;
    shown.current = pathname;
    const active = document.activeElement;
    if (content.getBoundingClientRect().top < 0) content.scrollIntoView();
    content.scrollTop = 0;
    if (active !== document.body && !content.parentElement?.contains(active)) return;
    content.querySelector<HTMLElement>(".ft-admin-title")?.focus({ preventScroll: true });
  }, [pathname]);

  return (
    <div ref={ref} className="ft-admin-content">
      <CurrentScreen />
    </div>
  );
}

/** A whole back office: navigation, and each resource's list, show, create and edit screens. */
export function SchemaAdmin<const Resources extends readonly Resource[]>(
  props: WithCheckedResources<SchemaAdminProps, Resources>,
): ReactNode;
export function SchemaAdmin({ title, footer, className, ...rest }: SchemaAdminProps): ReactNode {
  return (
    <div className={classes("ft-admin ft-root", className)}>
      <AdminProvider {...rest} title={title}>
        <div className="ft-admin-frame">
          <div className="ft-admin-layout">
            <Sidebar title={title} footer={footer} />
            <Content />
          </div>
        </div>
      </AdminProvider>
    </div>
  );
}
