import type { ReactNode } from "react";
import { createStore, type Store } from "../../../base/store.js";

interface OpenDialog {
  id: number;
  key: string | undefined;
  node: ReactNode;
}

/** Dialogs that the admin itself draws, so that they outlive the row or field that opened them. */
export interface Dialogs {
  store: Store<readonly OpenDialog[]>;
  /** While one with the same `key` is open, no second is shown. */
  show: (draw: (close: () => void) => ReactNode, key?: string) => void;
}

export function createDialogs(): Dialogs {
  const store = createStore<readonly OpenDialog[]>([]);
  let lastId = 0;
  return {
    store,
    show(draw, key) {
      if (key !== undefined && store.get().some((open) => open.key === key)) return;
      const id = ++lastId;
      const close = (): void => store.set(store.get().filter((open) => open.id !== id));
      store.set([...store.get(), { id, key, node: draw(close) }]);
    },
  };
}
