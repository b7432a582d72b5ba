"use client";

import { useCallback, useEffect, useId } from "react";
import { useStore } from "../../../ui/hooks/useStore.js";
import { useAdmin } from "../state/context.js";

/** Whether this component holds work that leaving would lose. Setting it takes effect at once. */
export function useUnsaved(): [isUnsaved: boolean, setUnsaved: (isUnsaved: boolean) => void] {
  const { unsaved } = useAdmin().navigation;
  const id = useId();
  const setUnsaved = useCallback(
    (isUnsaved: boolean) => {
      const ids = unsaved.get();
      if (ids.includes(id) === isUnsaved) return;
      unsaved.set(isUnsaved ? [...ids, id] : ids.filter((other) => other !== id));
    },
    [unsaved, id],
  );
  useEffect(() => () => setUnsaved(false), [setUnsaved]);
  return [useStore(unsaved).includes(id), setUnsaved];
}
