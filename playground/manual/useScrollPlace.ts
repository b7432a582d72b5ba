import { useLayoutEffect, type RefObject } from "react";
import { isObject } from "../sources/values.js";
import { placeAt } from "./address.js";

/** How far each entry of the history was scrolled. Browsers restore only the window's own scroll. */
const offsets = new Map<number, number>();

function historyEntry(): number {
  const state: unknown = window.history.state;
  if (isObject(state) && typeof state.entry === "number") return state.entry;
  const entry = Math.random();
  window.history.replaceState({ entry }, "");
  return entry;
}

function goToHeading(scroller: HTMLElement, anchor: string | undefined): void {
  const headings = [...scroller.querySelectorAll<HTMLElement>("[id]")];
  const named = headings.find(({ id }) => id === anchor || encodeURIComponent(id) === anchor);
  (named ?? headings[0])?.focus({ preventScroll: true });
  if (named) named.scrollIntoView();
  else scroller.scrollTo(0, 0);
}

/** Shows the heading that the address names or, after Back and Forward, the place that was left. */
export function useScrollPlace(ref: RefObject<HTMLElement | null>, hash: string): void {
  useLayoutEffect(() => {
    const scroller = ref.current;
    if (!scroller) return undefined;
    const { anchor } = placeAt(hash);
    const entry = historyEntry();
    goToHeading(scroller, anchor);
    const left = offsets.get(entry);
    if (left !== undefined) scroller.scrollTo(0, left);

    const listening = new AbortController();
    const { signal } = listening;
    const remember = (): void => {
      if (window.location.hash === hash) offsets.set(entry, scroller.scrollTop);
    };
    // A link to the address on screen changes no hash.
    const followAgain = ({ target }: MouseEvent): void => {
      if (target instanceof Element && target.closest("a")?.hash === hash)
        goToHeading(scroller, anchor);
    };
    scroller.addEventListener("scroll", remember, { signal });
    // A scroll is reported with the next frame, and a link may be followed before that.
    scroller.addEventListener("click", remember, { signal });
    document.addEventListener("click", followAgain, { signal });
    return () => listening.abort();
  }, [ref, hash]);
}
