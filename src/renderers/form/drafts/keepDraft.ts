import { getOwn, isEqual, isPlainObject } from "../../../values/objects.js";
import type { FormStore } from "../state/FormStore.js";
import { draftVersion, restore, save } from "./format.js";

const pause = 300;

function open(store: FormStore, key: string): void {
  const text = localStorage.getItem(key);
  if (text === null) return;
  try {
    const draft: unknown = JSON.parse(text);
    if (getOwn(draft, "version") !== draftVersion) throw new Error("The version is unknown.");
    const { value: record, defaultValues } = store.settings;
    // The draft's record may still be on its way.
    if (record === undefined && getOwn(draft, "isEdit") === true) return;
    const value = restore(getOwn(draft, "saved"), record);
    const { passengers } = store.tree.root.inner;
    // Keys that the host gave and no field shows are not in the draft.
    if (record === undefined && isPlainObject(value)) {
      for (const name of passengers) value[name] ??= getOwn(defaultValues, name);
    }
    if (isEqual(value, store.tree.root.payload)) return;
    store.setValue(value);
    store.publish({ draft: "restored" });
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
      if (store.state.draft !== "failed") store.publish({ draft: "failed" });
    }
  }

  function flush(): void {
    clearTimeout(timer);
    const root = edited?.root;
    edited = undefined;
    if (!root) return;
    const draft = { version: draftVersion, isEdit: root.loaded !== undefined, saved: save(root) };
    withStorage(() => localStorage.setItem(key, JSON.stringify(draft)));
  }

  const stop = store.onMilestone((milestone) => {
    clearTimeout(timer);
    if (milestone === "loaded") {
      flush();
      // A record that arrives during a submit is its result, with the draft's changes in it.
      if (!store.state.isSubmitting) withStorage(() => open(store, key));
    } else if (milestone === "edited" && store.isDirty) {
      edited = store.tree;
      timer = setTimeout(flush, pause);
    } else {
      edited = undefined;
      withStorage(() => localStorage.removeItem(key));
      if (store.state.draft === "restored") store.publish({ draft: undefined });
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
