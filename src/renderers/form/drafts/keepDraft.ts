import { isEqual } from "../../../base/equality.js";
import { getOwn } from "../../../base/objects.js";
import type { FormStore } from "../store/FormStore.js";
import { loadProps, replaceValue, resetValue } from "../store/load.js";
import { draftVersion, restore, save } from "./format.js";

const pause = 300;

function open(store: FormStore, key: string): void {
  const text = localStorage.getItem(key);
  if (text === null) return;
  try {
    const draft: unknown = JSON.parse(text);
    if (getOwn(draft, "version") !== draftVersion) throw new Error("The version is unknown.");
    const { value: record } = store.settings;
    // The draft's record may still be on its way.
    if (record === undefined && getOwn(draft, "isEdit") === true) return;
    const value = restore(getOwn(draft, "saved"), record, store.tree.root.position.declared);
    if (isEqual(value, store.tree.root.payload)) return;
    const before = store.tree.root.payload;
    const discardDraft = (): void => {
      // A host that hands each value back has the draft as its `value` by now.
      if (!isEqual(store.settings.value, record)) replaceValue(store, before);
      else resetValue(store);
      store.events.emit("settled");
    };
    replaceValue(store, value);
    store.publish({ draft: "restored", discardDraft });
  } catch {
    localStorage.setItem(`${key}:unreadable`, text);
    localStorage.removeItem(key);
    store.publish({ draft: "unreadable" });
  }
}

/** Restores a form's draft, and saves it as the form changes. Returns the way to stop. */
export function keepDraft(store: FormStore, draftKey: string): () => void {
  const key = `formtable:draft:${draftKey}`;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The tree as of the last edit. By the time of a save, the store may hold another record's. */
  let edited: FormStore["tree"] | undefined;

  function withStorage(work: () => void): void {
    try {
      work();
    } catch {
      // Storage is full, or the browser forbids it.
      if (store.state.get().draft !== "failed") store.publish({ draft: "failed" });
    }
  }

  function flush(): void {
    clearTimeout(timer);
    const root = edited?.root;
    edited = undefined;
    if (!root) return;
    const draft = {
      version: draftVersion,
      isEdit: root.origin.loaded !== undefined,
      saved: save(root),
    };
    withStorage(() => localStorage.setItem(key, JSON.stringify(draft)));
  }

  // Edits made under another key are in that key's draft by now, and are no part of this one.
  if ((store.draftKey ?? draftKey) !== draftKey) loadProps(store);
  store.draftKey = draftKey;

  const stop = store.events.subscribe((event) => {
    clearTimeout(timer);
    if (event === "loaded") {
      flush();
      // A record that arrives during a submit is its result, with the draft's changes in it.
      if (!store.state.get().isSubmitting) withStorage(() => open(store, key));
    } else if (event === "edited" && store.isDirty) {
      edited = store.tree;
      timer = setTimeout(flush, pause);
    } else {
      edited = undefined;
      withStorage(() => localStorage.removeItem(key));
      if (store.state.get().draft === "restored") store.publish({ draft: undefined });
    }
  });
  if (!store.tree.hasEdits) withStorage(() => open(store, key));
  window.addEventListener("pagehide", flush);
  return () => {
    stop();
    flush();
    window.removeEventListener("pagehide", flush);
  };
}
