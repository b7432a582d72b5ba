"use client";

import { useId, type ReactNode } from "react";
import { useTranslate } from "../../../ui/settings.js";
import { UserMenu } from "../auth/UserMenu.js";
import { namesAbove, topLevelEntries } from "../resources/catalog.js";
import { AdminLink } from "../routing/Link.js";
import { pageAt, pagePath } from "../routing/pages.js";
import { writeRoute } from "../routing/routes.js";
import { useRoute } from "../screens/CurrentScreen.js";
import { useAdmin, useAdminMessages } from "../state/context.js";

interface Item {
  to: string;
  label: string;
  group: string | undefined;
  icon: ReactNode;
  isCurrent: boolean;
}

/** The home page, then the resources, then the other pages. */
function useItems(): Item[] {
  const { catalog, navigation } = useAdmin();
  const route = useRoute();
  const openResource = route && (namesAbove(catalog, route.resource)[0] ?? route.resource);
  const openPage = pageAt(catalog.pages, navigation.path);
  const pages = catalog.pages.flatMap((page): Item[] => {
    const { label, group, icon } = page;
    return label === undefined
      ? []
      : [{ to: pagePath(page), label, group, icon, isCurrent: page === openPage }];
  });
  const resources = topLevelEntries(catalog).map(
    ({ name, label, definition: { group, icon } }) => ({
      to: writeRoute({ resource: name, screen: "list" }),
      label,
      group,
      icon,
      isCurrent: name === openResource,
    }),
  );
  return [
    ...pages.filter(({ to }) => to === "/"),
    ...resources,
    ...pages.filter(({ to }) => to !== "/"),
  ];
}

function Links({ items }: { items: readonly Item[] }): ReactNode {
  const translate = useTranslate();
  return items.map(({ to, label, icon, isCurrent }) => (
    <AdminLink key={to} variant="nav" to={to} aria-current={isCurrent ? "page" : undefined}>
      {icon !== undefined && (
        <span className="ft-admin-nav-icon" aria-hidden="true">
          {icon}
        </span>
      )}
      {translate(label)}
    </AdminLink>
  ));
}

export function Sidebar({ title, footer }: { title: ReactNode; footer: ReactNode }): ReactNode {
  const { user } = useAdmin().catalog;
  const messages = useAdminMessages();
  const translate = useTranslate();
  const id = useId();
  const items = useItems();
  const groups = [...new Set(items.flatMap(({ group }) => group ?? []))];
  const within = (name: string | undefined): Item[] => items.filter(({ group }) => group === name);
  return (
    <div className="ft-admin-sidebar">
      {title !== undefined && <div className="ft-admin-brand">{title}</div>}
      <nav className="ft-admin-nav" aria-label={messages.navigation}>
        <Links items={within(undefined)} />
        {groups.map((name, index) => (
          <div
            key={name}
            className="ft-admin-nav-group"
            role="group"
            aria-labelledby={`${id}-${index}`}
          >
            <div id={`${id}-${index}`} className="ft-admin-nav-heading">
              {translate(name)}
            </div>
            <Links items={within(name)} />
          </div>
        ))}
      </nav>
      {(footer !== undefined || user) && (
        <div className="ft-admin-footer">
          {footer}
          <UserMenu />
        </div>
      )}
    </div>
  );
}
