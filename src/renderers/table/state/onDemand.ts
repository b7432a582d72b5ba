"use client";

import { useSyncExternalStore } from "react";

type Outcome<Value> = { value: Value } | { error: unknown };

const noSubscription = () => (): void => {};

/**
 * Makes a hook that loads some code once it is wanted, and gives undefined until then. Unlike
 * `lazy`, it lets a server render, and a browser hydrate, what shows in the meantime.
 */
export function onDemand<Value>(
  load: () => Promise<Value>,
): (isWanted: boolean) => Value | undefined {
  let outcome: Outcome<Value> | undefined;

  function subscribe(notify: () => void): () => void {
    const settle = (next: Outcome<Value>): void => {
      outcome ??= next;
      notify();
    };
    load().then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error }),
    );
    return () => undefined;
  }

  return function useOnDemand(isWanted) {
    const current = useSyncExternalStore(
      isWanted ? subscribe : noSubscription,
      () => (isWanted ? outcome : undefined),
      () => undefined,
    );
    if (current && "error" in current) throw current.error;
    return current?.value;
  };
}
