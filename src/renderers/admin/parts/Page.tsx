"use client";

import type { ReactNode } from "react";
import { Icon } from "../../../ui/Icon.js";
import { AdminLink } from "../routing/Link.js";
import { useAdminMessages } from "../state/context.js";

export interface Crumb {
  to: string;
  label: string;
}

interface PageProps {
  title: string;
  /** The pages above this one. */
  crumbs?: readonly Crumb[];
  actions?: ReactNode;
  /** Keeps a form's lines from running across a wide window. */
  isNarrow?: boolean;
  children: ReactNode;
}

export function Page({ title, crumbs = [], actions, isNarrow, children }: PageProps): ReactNode {
  const messages = useAdminMessages();
  return (
    <div className="ft-admin-page ft-root" data-narrow={isNarrow || undefined}>
      <div className="ft-admin-header">
        <div className="ft-admin-heading">
          {crumbs.length > 0 && (
            <nav className="ft-admin-crumbs" aria-label={messages.breadcrumb}>
              {crumbs.map(({ to, label }) => (
                <span key={to} className="ft-admin-crumb">
                  <AdminLink className="ft-admin-crumb-link" to={to}>
                    {label}
                  </AdminLink>
                  <Icon name="chevronEnd" />
                </span>
              ))}
            </nav>
          )}
          <h1 className="ft-admin-title" tabIndex={-1}>
            {title}
          </h1>
        </div>
        {actions && <div className="ft-admin-actions">{actions}</div>}
      </div>
      {children}
    </div>
  );
}
