"use client";

import { useEffect, useSyncExternalStore } from "react";
import type { Loader, LoadState } from "../../base/Loader.js";

const idle = { status: "idle" } as const;

/** Starts a download, whose failure shows in the loader's state. */
export function startLoading<Module>(loader: Loader<Module>): void {
  loader.load().catch(() => {});
}

/** Loads code on mount. It is "idle" on a server and while hydrating, so that their markup agrees. */
export function useLoaded<Module>(loader: Loader<Module>, isWanted = true): LoadState<Module> {
  useEffect(() => {
    if (isWanted) startLoading(loader);
  }, [loader, isWanted]);
  return useSyncExternalStore(loader.state.subscribe, loader.state.get, () => idle);
}
