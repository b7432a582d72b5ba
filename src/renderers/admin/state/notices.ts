import { createStore, type Store } from "../../../base/store.js";
import type { ProviderError } from "../../../data/providers/errors.js";

export interface Deletion {
  /** Names the record among all resources. */
  recordKey: string;
  /** Sends the delete, and resolves to whether it was done. It never rejects. */
  send: () => Promise<boolean>;
  isSent: boolean;
}

export interface Notice {
  id: number;
  text: string;
  /** Set for a failure, which stays until it is dismissed. */
  failure?: ProviderError;
  /** What else the user must know. A notice with one stays until it is dismissed. */
  warning?: string | undefined;
  /** Set while a delete can be undone. It is sent when the notice ends. */
  deletion?: Deletion;
}

export interface Notices {
  store: Store<readonly Notice[]>;
  add: (notice: Omit<Notice, "id">) => void;
  /** Takes a notice away. A delete that it holds is never sent. */
  drop: (id: number) => void;
  /** Ends a notice. A delete that it holds is sent, and hides its record until it is answered. */
  finish: (id: number) => void;
  /** Sends the deletes that wait for an undo. It resolves once all have been answered, to whether all were done. */
  sendDeletions: () => Promise<boolean>;
}

export function createNotices(): Notices {
  const store = createStore<readonly Notice[]>([]);
  const sending = new Set<Promise<boolean>>();
  let lastId = 0;

  function drop(id: number): void {
    store.set(store.get().filter((notice) => notice.id !== id));
  }

  function finish(id: number): void {
    const deletion = store.get().find((notice) => notice.id === id)?.deletion;
    if (!deletion) return drop(id);
    if (deletion.isSent) return;
    const sent = { ...deletion, isSent: true };
    store.set(
      store.get().map((notice) => (notice.id === id ? { ...notice, deletion: sent } : notice)),
    );
    const answer = deletion.send().finally(() => {
      sending.delete(answer);
      drop(id);
    });
    sending.add(answer);
  }

  return {
    store,
    drop,
    finish,
    add(notice) {
      const kept = store
        .get()
        .filter(({ failure, warning, deletion }) => failure ?? warning ?? deletion);
      store.set([...kept, { ...notice, id: ++lastId }]);
    },
    async sendDeletions() {
      for (const { id, deletion } of store.get()) if (deletion) finish(id);
      return (await Promise.all(sending)).every(Boolean);
    },
  };
}
