"use client";

import { useEffect } from "react";
import type { Store } from "../../../base/store.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import type { Notices } from "./notices.js";

/** Before the page goes: sends the deletes that were waiting for an undo, and asks about unfinished work. */
export function usePageExit(notices: Notices, unsaved: Store<readonly string[]>): void {
  const hasDeletions = useStore(notices.store).some(({ deletion }) => deletion);
  const isBusy = useStore(unsaved).length > 0 || hasDeletions;

  useEffect(() => {
    // A page that listens for beforeunload may be kept out of the back-forward cache.
    if (!isBusy) return undefined;
    function onBeforeUnload(event: BeforeUnloadEvent): void {
      void notices.sendDeletions();
      event.preventDefault();
    }
    // Phones close a hidden page with no further event.
    function onVisibilityChange(): void {
      if (document.visibilityState === "hidden") void notices.sendDeletions();
    }
    window.addEventListener("beforeunload", onBeforeUnload);
    document.addEventListener("visibilitychange", onVisibilityChange);
    return () => {
      window.removeEventListener("beforeunload", onBeforeUnload);
      document.removeEventListener("visibilitychange", onVisibilityChange);
    };
  }, [isBusy, notices]);
}
