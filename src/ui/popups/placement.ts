import {
  autoPlacement,
  flip,
  offset,
  shift,
  size,
  type Middleware,
  type Placement,
} from "@floating-ui/react";

export interface PlacementOptions {
  /** The target's side to open on. "auto" takes the one with most room. @default "bottom" */
  placement?: Placement | "auto" | "auto-start" | "auto-end";
  /** Opens on the other side when there is no room. @default true */
  flip?: boolean;
  /** Slides along the target to stay in view. @default true */
  shift?: boolean;
  /** Leaves no gap to the target. @default false */
  noOffset?: boolean;
  /** Leaves 4 px. @default false */
  lowOffset?: boolean;
  /** Leaves 8 px, as when no offset is named. @default false */
  mediumOffset?: boolean;
  /** Leaves 16 px. @default false */
  highOffset?: boolean;
}

const padding = 8;

function gapOf(options: PlacementOptions): number {
  if (options.noOffset) return 0;
  if (options.lowOffset) return 4;
  return options.highOffset && !options.mediumOffset ? 16 : 8;
}

/** Spans the target's nearest positioned ancestor. */
const spanContainer: Middleware = {
  name: "spanContainer",
  fn({ elements: { reference, floating }, rects }) {
    const container = reference instanceof HTMLElement ? reference.offsetParent : null;
    if (!container) return {};
    floating.style.setProperty("--ft-container-width", `${container.clientWidth}px`);
    if (Math.abs(rects.floating.width - floating.offsetWidth) >= 1) {
      return { reset: { rects: true } };
    }
    const start = container.getBoundingClientRect().left + container.clientLeft;
    return { x: rects.reference.x + start - reference.getBoundingClientRect().left };
  },
};

/** Tells the stylesheet how tall a popup may be before it must scroll. */
export function limitHeight(): Middleware {
  return size({
    padding,
    apply({ availableHeight, elements }) {
      const height = Math.max(availableHeight, 120);
      elements.floating.style.setProperty("--ft-available-height", `${height}px`);
    },
  });
}

export function positioning(
  options: PlacementOptions,
  stretch = false,
): { placement: Placement; middleware: Middleware[] } {
  const { placement = "bottom" } = options;
  const middleware = [offset(gapOf(options))];
  const isAuto = placement === "auto" || placement === "auto-start" || placement === "auto-end";
  if (isAuto) {
    const alignment = ({ auto: null, "auto-start": "start", "auto-end": "end" } as const)[
      placement
    ];
    middleware.push(autoPlacement({ alignment, autoAlignment: false, padding }));
  } else if (options.flip ?? true) {
    middleware.push(flip({ padding, crossAxis: "alignment" }));
  }
  if (stretch) middleware.push(spanContainer);
  else if (options.shift ?? true) middleware.push(shift({ padding }));
  return { placement: isAuto ? "bottom" : placement, middleware };
}
