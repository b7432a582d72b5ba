"use client";

import { useEffect, useMemo, useState } from "react";
import { createStore, type Store } from "../../../base/store.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import { splitPath } from "./routes.js";
import { useRouter, within, type Routing } from "./useRouter.js";

export interface Navigation {
  /** The path of the screen that is shown, under the base path. */
  path: string;
  href: (path: string) => string;
  /** Asks first when that would lose unsaved changes. */
  navigate: (path: string, options?: { replace?: boolean }) => void;
  /** The ids of the forms that hold unsaved changes. */
  unsaved: Store<readonly string[]>;
  /** The query that each list last had, by the list's path, for links that lead back to it. */
  lastSearches: Store<ReadonlyMap<string, string>>;
}

export interface LeaveQuestion {
  leave: () => void;
  stay: () => void;
}

function isSameScreen(one: string, other: string): boolean {
  return splitPath(one).pathname === splitPath(other).pathname;
}

export function useNavigation(
  routing: Routing,
  basePath: string,
): { navigation: Navigation; question: LeaveQuestion | undefined } {
  const router = useRouter(routing);
  const base = basePath.replace(/^#?\/?/, "/").replace(/\/+$/, "");
  const [unsaved] = useState(() => createStore<readonly string[]>([]));
  const [lastSearches] = useState(() => createStore<ReadonlyMap<string, string>>(new Map()));
  const isDirty = useStore(unsaved).length > 0;
  const [waiting, setWaiting] = useState<{ proceed: () => void }>();

  // The back button can't be blocked, so the old screen stays until the user agrees to leave it.
  const current = within(base, router.path);
  const [path, setPath] = useState(current ?? "");
  const isHeld = isDirty && current !== undefined && !isSameScreen(current, path);
  if (current !== undefined && current !== path && !isHeld) setPath(current);

  useEffect(() => {
    if (!isDirty || routing !== "hash" || base === "") return undefined;
    const here = window.location.href;
    // Outside the base path the app would unmount the admin, so the address is put back first.
    function onPopState(event: PopStateEvent): void {
      if (unsaved.get().length === 0 || within(base, window.location.hash.slice(1)) !== undefined)
        return;
      event.stopImmediatePropagation();
      window.history.pushState(null, "", here);
      setWaiting({ proceed: () => window.history.back() });
    }
    window.addEventListener("popstate", onPopState, { capture: true });
    return () => window.removeEventListener("popstate", onPopState, { capture: true });
  }, [isDirty, routing, base, unsaved]);

  const navigation = useMemo(
    (): Navigation => ({
      path,
      unsaved,
      lastSearches,
      href: (to) => router.href?.(base + to) ?? base + to,
      navigate(to, { replace = false } = {}) {
        const proceed = (): void => router.navigate(base + to, { replace });
        if (unsaved.get().length > 0 && !isSameScreen(to, path)) setWaiting({ proceed });
        else proceed();
      },
    }),
    [path, router, base, unsaved, lastSearches, setWaiting],
  );

  const question: LeaveQuestion = {
    leave() {
      unsaved.set([]);
      setWaiting(undefined);
      waiting?.proceed();
    },
    stay() {
      setWaiting(undefined);
      if (isHeld) router.navigate(base + path, { replace: false });
    },
  };
  return { navigation, question: isHeld || waiting ? question : undefined };
}
