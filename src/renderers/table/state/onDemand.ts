"use client";

import { useEffect, useState, useSyncExternalStore } from "react";

const neverChanges = () => (): void => {};

/**
 * Makes a hook that loads some code once it is wanted, and gives undefined until then. Unlike
 * `lazy`, it lets a server render, and a browser hydrate, what shows in the meantime. A failed load
 * is thrown to the nearest error boundary, and tried again on the next mount.
 */
export function onDemand<Value>(
  load: () => Promise<Value>,
): (isWanted: boolean) => Value | undefined {
  let loaded: Value | undefined;
  const fetch = async (): Promise<Value> => (loaded = await load());

  return function useOnDemand(isWanted) {
    const [outcome, setOutcome] = useState<{ value: Value } | { error: unknown }>();
    const ready = useSyncExternalStore(
      neverChanges,
      () => loaded,
      () => undefined,
    );
    useEffect(() => {
      if (!isWanted || ready !== undefined) return;
      fetch().then(
        (value) => setOutcome({ value }),
        (error: unknown) => setOutcome({ error }),
      );
    }, [isWanted, ready]);
    if (outcome && "error" in outcome) throw outcome.error;
    return isWanted ? (ready ?? outcome?.value) : undefined;
  };
}
