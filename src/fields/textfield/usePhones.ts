"use client";

import { useEffect, useState, useSyncExternalStore } from "react";
import { loadedPhones, loadPhones, type Phones } from "../../values/phones.js";

const neverChanges = () => (): void => {};

/** The numbering plans, which start to load on mount. A server and a hydrating page have none. */
export function usePhones(isWanted = true): Phones | undefined {
  const atHand = useSyncExternalStore(neverChanges, loadedPhones, () => undefined);
  const [arrived, setArrived] = useState<Phones>();
  useEffect(() => {
    // A failure shows when a number needs checking, which tries again.
    if (isWanted && !atHand) loadPhones().then(setArrived, () => undefined);
  }, [isWanted, atHand]);
  return atHand ?? arrived;
}
