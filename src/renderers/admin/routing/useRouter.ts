"use client";

import { useMemo, useState, useSyncExternalStore } from "react";
import { Emitter } from "../../../base/store.js";

/** What the admin needs from the app's router. */
export interface AdminRouter {
  /** The current path with its query, still percent-encoded: `/admin/orders?page=2`. */
  path: string;
  /** Goes to a path. With `replace`, it adds no entry to the history. */
  navigate: (path: string, options: { replace: boolean }) => void;
  /** A link's address. @default the path itself */
  href?: (path: string) => string;
}

export type Routing = AdminRouter | "hash" | "memory";

const changes = new Emitter();

function watchHash(listener: () => void): () => void {
  const unsubscribe = changes.subscribe(listener);
  window.addEventListener("hashchange", listener);
  return () => {
    unsubscribe();
    window.removeEventListener("hashchange", listener);
  };
}

function goToHash(path: string, { replace }: { replace: boolean }): void {
  const url = new URL(window.location.href);
  url.hash = path;
  if (replace) window.location.replace(url);
  else window.location.assign(url);
  // hashchange comes a task later, and a controlled table would show its old query until then.
  changes.emit();
}

export function useRouter(routing: Routing): AdminRouter {
  const hash = useSyncExternalStore(
    watchHash,
    () => (routing === "hash" ? window.location.hash.slice(1) : ""),
    () => "",
  );
  const [remembered, remember] = useState("");
  return useMemo(() => {
    if (routing === "hash") return { path: hash, navigate: goToHash, href: (path) => `#${path}` };
    if (routing !== "memory") return routing;
    return { path: remembered, navigate: (path) => remember(path), href: (path) => `#${path}` };
  }, [routing, hash, remembered]);
}

/** `path` as seen from `base`, or undefined when it lies outside. */
export function within(base: string, path: string): string | undefined {
  const rest = path.slice(base.length);
  return path.startsWith(base) && /^([/?]|$)/.test(rest) ? rest : undefined;
}
