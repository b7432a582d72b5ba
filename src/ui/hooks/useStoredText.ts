"use client";

import { useSyncExternalStore } from "react";
import { Emitter } from "../../base/store.js";

const changes = new Emitter();
/** What could not be written, because storage is full or barred. It lasts as long as the page. */
const unsaved = new Map<string, string>();

function subscribe(listener: () => void): () => void {
  const unsubscribe = changes.subscribe(listener);
  addEventListener("storage", listener);
  return () => {
    unsubscribe();
    removeEventListener("storage", listener);
  };
}

function read(key: string): string | null {
  try {
    return unsaved.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Returns whether the text will outlast the page. */
export function storeText(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
  changes.emit();
  return !unsaved.has(key);
}

/** An entry of `localStorage`. It is null on a server and while hydrating. */
export function useStoredText(key: string | undefined): string | null {
  return useSyncExternalStore(
    subscribe,
    () => (key === undefined ? null : read(key)),
    () => null,
  );
}
