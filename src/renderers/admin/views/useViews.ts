"use client";

import { useMemo, useState } from "react";
import { isEqual } from "../../../base/equality.js";
import type { Query } from "../../../data/query.js";
import { storeText, useStoredText } from "../../../ui/hooks/useStoredText.js";
import {
  layoutStorageKey,
  parseLayout,
  untouchedLayout,
  type TableLayout,
} from "../../table/columns/layout.js";
import { userKey } from "../auth/AuthStore.js";
import { listSearch } from "../list/useList.js";
import type { Bound } from "../resources/bind.js";
import { splitPath, withSearch } from "../routing/routes.js";
import { useAdmin } from "../state/context.js";
import { parseViews, writeViews, type View } from "./storedViews.js";

export interface Views {
  declared: readonly View[];
  /** Undefined where the stored ones are of a later version. */
  saved: readonly View[] | undefined;
  /** The view that was opened last, though it may have been changed since. */
  opened: View | undefined;
  /** The list is just as that view says. */
  isUnchanged: boolean;
  layout: TableLayout;
  setLayout: (layout: TableLayout) => void;
  /** With no view, it shows all records. */
  open: (view: View | undefined) => void;
  /** Returns whether the browser has stored it. */
  save: (name: string) => boolean;
  remove: (view: View) => void;
}

/** A list's views. The URL names the open one beside its query, so that its columns outlast a reload. */
export function useViews(resource: Bound, query: Query): Views {
  const { navigation, catalog, basePath } = useAdmin();
  const { views, table, defaultQuery } = resource.definition;
  const key = `formtable:views:${JSON.stringify([basePath, resource.name, userKey(catalog.user) ?? ""])}`;
  const text = useStoredText(views === false ? undefined : key);
  const saved = useMemo(() => parseViews(text), [text]);
  const declared = views || [];
  const { pathname, search } = splitPath(navigation.path);
  const name = new URLSearchParams(search).get("view");
  const opened = [...declared, ...(saved ?? [])].find((view) => view.name === name);

  const storedText = useStoredText(layoutStorageKey(table?.storageKey));
  const stored = useMemo(() => parseLayout(storedText), [storedText]);
  const [changed, setChanged] = useState<{ name: string | null; layout: TableLayout }>();
  const layout =
    (changed?.name === name ? changed.layout : opened?.layout) ?? stored ?? untouchedLayout;

  const whole = (view: View | undefined): Query => ({ sort: defaultQuery?.sort, ...view?.query });
  const written = (asked: Query): string => listSearch(resource, { ...asked, page: 1 }, "");

  function open(view: View | undefined): void {
    const base = view ? new URLSearchParams({ view: view.name }).toString() : "";
    setChanged(undefined);
    navigation.navigate(
      withSearch(pathname || resource.path, listSearch(resource, whole(view), base)),
    );
  }

  return {
    declared,
    saved,
    opened,
    layout,
    open,
    isUnchanged:
      written(whole(opened)) === written(query) && isEqual(layout, opened?.layout ?? layout),
    setLayout: (next) => setChanged({ name, layout: next }),
    save(given) {
      const view = { name: given, query: { ...query, page: undefined }, layout };
      const isStored = storeText(
        key,
        writeViews([...(saved ?? []).filter((other) => other.name !== given), view]),
      );
      open(view);
      return isStored;
    },
    remove(view) {
      storeText(key, writeViews((saved ?? []).filter((other) => other !== view)));
      open(undefined);
    },
  };
}
