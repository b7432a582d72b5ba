"use client";

import { useSyncExternalStore } from "react";

// jsdom, where apps test, has no matchMedia.
const coarsePointer = (): MediaQueryList | undefined => window.matchMedia?.("(pointer: coarse)");

function subscribe(onChange: () => void): () => void {
  const query = coarsePointer();
  query?.addEventListener("change", onChange);
  return () => query?.removeEventListener("change", onChange);
}

/** Whether the main pointer is a finger. False on a server and while hydrating, so that they agree. */
export function useTouchScreen(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => coarsePointer()?.matches ?? false,
    () => false,
  );
}
