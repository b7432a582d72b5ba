import { autoUpdate, computePosition } from "@floating-ui/react";
import { limitHeight, positioning } from "./placement.js";

/** Keeps a fixed panel at its anchor and in view, until the returned function is called. */
export function followAnchor(anchor: Element, panel: HTMLElement): () => void {
  const { placement, middleware } = positioning({ placement: "bottom-start", lowOffset: true });
  const config = { placement, middleware: [...middleware, limitHeight()] };

  async function place(): Promise<void> {
    panel.style.setProperty("--ft-anchor-width", `${anchor.getBoundingClientRect().width}px`);
    const { x, y } = await computePosition(anchor, panel, { ...config, strategy: "fixed" });
    Object.assign(panel.style, { left: `${x}px`, top: `${y}px` });
  }

  return autoUpdate(anchor, panel, () => void place());
}
