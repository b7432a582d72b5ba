"use client";

import { useQueries } from "@tanstack/react-query";
import { useStore } from "../../../ui/hooks/useStore.js";
import { referenceQuery } from "../references/referenceQuery.js";
import { bind, type Bound } from "../resources/bind.js";
import { namesAbove } from "../resources/catalog.js";
import { useBinding } from "../resources/useResource.js";
import { idsAbove, scopeUnder, withSearch } from "../routing/routes.js";
import { useAdmin } from "../state/context.js";
import type { Crumb } from "./Page.js";

/** A resource's list, as the user left it. */
export function useListPath({ path }: Bound): string {
  const searches = useStore(useAdmin().navigation.lastSearches);
  return withSearch(path, searches.get(path) ?? "");
}

/** The pages above a nested resource's list: for each record that it is under, a list and that record. */
export function useParentCrumbs({ name, scope }: Bound): Crumb[] {
  const binding = useBinding();
  const names = namesAbove(binding.catalog, name);
  const ids = idsAbove(scope);
  const parents = ids.flatMap((id, depth) => {
    const parent = bind(binding, scopeUnder(names[depth] ?? "", ids.slice(0, depth)));
    return parent ? [{ parent, id }] : [];
  });
  const queries = parents.map(({ parent, id }) => referenceQuery(parent, id));
  const found = useQueries({ queries }, useAdmin().client);
  return parents.flatMap(({ parent, id }, index) => {
    const record = found[index]?.data ?? { [parent.identifier]: id };
    return [
      { to: parent.path, label: parent.label },
      { to: parent.pathOf("show", id), label: parent.labelOf(record) },
    ];
  });
}

/** The pages above one of a resource's records. */
export function useCrumbs(resource: Bound): Crumb[] {
  return [...useParentCrumbs(resource), { to: useListPath(resource), label: resource.label }];
}
