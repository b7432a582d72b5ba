"use client";

import { useLayoutEffect, useRef, type HTMLAttributes, type ReactNode } from "react";
import { raiseToTopLayer } from "./topLayer.js";

/**
 * A panel that hangs from its parent element, above everything else. It shows at once, and an input
 * in it takes focus; the code that flips it and follows scrolling is loaded on first use.
 */
export function Dropdown(props: HTMLAttributes<HTMLDivElement>): ReactNode {
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const panel = ref.current;
    const anchor = panel?.parentElement?.closest(".ft-control") ?? panel?.parentElement;
    if (!panel || !anchor) return undefined;
    const { left, bottom, width } = anchor.getBoundingClientRect();
    Object.assign(panel.style, { left: `${left}px`, top: `${bottom + 4}px` });
    panel.style.setProperty("--ft-anchor-width", `${width}px`);
    raiseToTopLayer(panel);
    panel.querySelector("input")?.focus({ preventScroll: true });

    let isOpen = true;
    let stop: (() => void) | undefined;
    import("./followAnchor.js").then(
      ({ followAnchor }) => {
        if (isOpen) stop = followAnchor(anchor, panel);
      },
      // Offline, the panel still works where it was first put.
      () => undefined,
    );
    return () => {
      isOpen = false;
      stop?.();
    };
  }, []);

  return <div {...props} ref={ref} className="ft-popover ft-dropdown" />;
}
