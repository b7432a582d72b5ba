"use client";

import { size, useMergeRefs, type Middleware } from "@floating-ui/react";
import { useCallback, useState, type ReactNode } from "react";
import { raiseToTopLayer } from "./topLayer.js";
import { hanging, usePopup } from "./usePopup.js";

export const matchAnchorWidth = (): Middleware =>
  size({
    apply({ rects, elements }) {
      elements.floating.style.setProperty("--ft-anchor-width", `${rects.reference.width}px`);
    },
  });

/** A list under the input box that it is in. The input keeps the focus, and opens and closes it. */
export function Dropdown({ children }: { children: ReactNode }): ReactNode {
  const [anchor, setAnchor] = useState<Element | null>(null);
  const { refs, floatingStyles } = usePopup({
    ...hanging,
    anchor,
    middleware: [matchAnchorWidth()],
  });
  const findAnchor = useCallback((list: HTMLElement | null) => {
    if (list) setAnchor(list.closest(".ft-control, [data-text-box]") ?? list.parentElement);
  }, []);
  const ref = useMergeRefs([raiseToTopLayer, findAnchor, refs.setFloating]);
  return (
    <div ref={ref} className="ft-popover ft-dropdown" style={floatingStyles}>
      {children}
    </div>
  );
}
