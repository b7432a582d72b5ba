"use client";

import type { ReactNode } from "react";
import { SchemaError } from "../../../schema/SchemaError.js";
import { SchemaErrorView } from "../../SchemaErrorView.js";
import { ScreenBoundary } from "../parts/ScreenBoundary.js";
import { State } from "../parts/States.js";
import { namesAbove, topLevelEntries, type Entry } from "../resources/catalog.js";
import { AdminLink } from "../routing/Link.js";
import { idsAbove, readRoute, scopeUnder, writeRoute, type Route } from "../routing/routes.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { CreateScreen } from "./CreateScreen.js";
import { EditScreen } from "./EditScreen.js";
import { ListScreen } from "./ListScreen.js";
import { ShowScreen } from "./ShowScreen.js";
import { useTranslate } from "../../../ui/settings.js";
import { Page } from "../parts/Page.js";
import { pageAt } from "../routing/pages.js";

/** The route that the current path names, or undefined if it names none. */
export function useRoute(): Route | undefined {
  const { catalog, navigation } = useAdmin();
  if (pageAt(catalog.pages, navigation.path)) return undefined;
  const route = readRoute(navigation.path);
  if (route === "unknown") return undefined;
  if (route !== "start") return route;
  const [first] = topLevelEntries(catalog);
  return first && { resource: first.name, screen: "list" };
}

function screenOf(route: Route, { definition, model }: Entry): ReactNode {
  if (model instanceof SchemaError) {
    return (
      <div className="ft-admin-page">
        <SchemaErrorView error={model} />
      </div>
    );
  }
  const {
    list: List = ListScreen,
    create: Create = CreateScreen,
    show: Show = ShowScreen,
    edit: Edit = EditScreen,
  } = definition.screens ?? {};
  const scope = scopeUnder(route.resource, idsAbove(route));
  switch (route.screen) {
    case "list":
      return <List {...scope} />;
    case "create":
    case "duplicate":
      return <Create {...scope} copyOf={route.id} />;
    case "show":
      return <Show {...scope} id={route.id} />;
    case "edit":
      return <Edit {...scope} id={route.id} />;
  }
}

/** The screen that the current path names. */
export function CurrentScreen(): ReactNode {
  const { catalog, navigation } = useAdmin();
  const messages = useAdminMessages();
  const translate = useTranslate();
  const route = useRoute();
  const isStart = readRoute(navigation.path) === "start";
  const page =
    pageAt(catalog.pages, navigation.path) ?? (isStart && !route ? catalog.pages[0] : undefined);
  if (page) {
    return (
      <ScreenBoundary key={page.path} attempt={catalog}>
        {page.label === undefined ? (
          page.element
        ) : (
          <Page title={translate(page.label)}>{page.element}</Page>
        )}
      </ScreenBoundary>
    );
  }
  const entry = route && catalog.entries.get(route.resource);
  if (entry && namesAbove(catalog, entry.name).length === idsAbove(route).length) {
    return (
      <ScreenBoundary key={writeRoute(route)} attempt={catalog}>
        {screenOf(route, entry)}
      </ScreenBoundary>
    );
  }
  if (topLevelEntries(catalog).length === 0) return <State title={messages.noResources} />;
  return (
    <State title={messages.unknownPage} advice={messages.unknownPageAdvice} role="alert">
      <AdminLink variant="secondary" to="/">
        {messages.goToStart}
      </AdminLink>
    </State>
  );
}
