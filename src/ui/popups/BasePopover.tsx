"use client";

import { useMergeRefs } from "@floating-ui/react";
import type { ComponentProps, CSSProperties, ReactNode } from "react";
import { withRef } from "../withRef.js";
import { raiseToTopLayer } from "./topLayer.js";

export interface PopoverLook {
  /** Sets the padding, the text size and the greatest width. @default "m" */
  size?: "s" | "m" | "l";
  /** Adds padding on all sides. @default true */
  bezel?: boolean;
  /** Fills the width of the nearest positioned ancestor. @default false */
  stretch?: boolean;
  /** Escapes ancestors that clip, scroll or are transformed. @default false */
  outOfFlow?: boolean;
}

export interface BasePopoverProps extends PopoverLook, ComponentProps<"div"> {
  /** Whether it is shown. @default false */
  open?: boolean;
  /** Styles that place it beside its target. */
  anchorStyles?: CSSProperties;
  /** Swaps the colours of text and background. @default false */
  inverse?: boolean;
}

/** A popover's surface, with no behaviour of its own. */
export const BasePopover = /* @__PURE__ */ withRef(function BasePopover(
  props: BasePopoverProps,
): ReactNode {
  const { open, size = "m", bezel = true, stretch, outOfFlow, inverse, ...rest } = props;
  const { anchorStyles, className, style, ref, ...attributes } = rest;
  const refs = useMergeRefs([outOfFlow ? raiseToTopLayer : null, ref]);
  if (!open) return null;
  return (
    <div
      key={outOfFlow ? "raised" : "in flow"}
      {...attributes}
      ref={refs}
      className={`ft-popover ft-root ${className ?? ""}`.trim()}
      style={{ ...anchorStyles, ...style }}
      data-size={size}
      data-bezel={bezel || undefined}
      data-stretch={stretch || undefined}
      data-inverse={inverse || undefined}
    />
  );
});
