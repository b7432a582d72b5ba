"use client";

import { useQueries } from "@tanstack/react-query";
import { useStore } from "../../../ui/hooks/useStore.js";
import { referenceQuery } from "../references/referenceQuery.js";
import { bind, type Bound } from "../resources/bind.js";
import { useBinding } from "../resources/useResource.js";
import { withSearch } from "../routing/routes.js";
import { useAdmin } from "../state/context.js";
import type { Crumb } from "./Page.js";

/** A resource's list, as the user left it. */
export function useListPath({ path }: Bound): string {
  const searches = useStore(useAdmin().navigation.lastSearches);
  return withSearch(path, searches.get(path) ?? "");
}

/** The pages above a nested resource's list: its parent's list, and the parent record. */
export function useParentCrumbs({ definition, scope: { parentId } }: Bound): Crumb[] {
  const binding = useBinding();
  const parent =
    definition.parent === undefined ? undefined : bind(binding, { resource: definition.parent });
  const queries = parent && parentId !== undefined ? [referenceQuery(parent, parentId)] : [];
  const [found] = useQueries({ queries }, useAdmin().client);
  if (!parent || parentId === undefined) return [];
  const record = found?.data ?? { [parent.identifier]: parentId };
  return [
    { to: parent.path, label: parent.label },
    { to: parent.pathOf("show", parentId), label: parent.labelOf(record) },
  ];
}

/** The pages above one of a resource's records. */
export function useCrumbs(resource: Bound): Crumb[] {
  return [...useParentCrumbs(resource), { to: useListPath(resource), label: resource.label }];
}
