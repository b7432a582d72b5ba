import type { ReactNode } from "react";

/** Fills a pane that has nothing else to show. */
export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Loading({ children = "Loading…" }: { children?: ReactNode }): ReactNode {
  return (
    <div className="empty" role="status">
      <span className="ft-spinner" />
      {children}
    </div>
  );
}
