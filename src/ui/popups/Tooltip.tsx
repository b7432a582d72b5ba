"use client";

import {
  arrow as arrowAt,
  useDismiss,
  useFocus,
  useHover,
  useInteractions,
  useMergeRefs,
  type Placement,
} from "@floating-ui/react";
import { cloneElement, useId, useState, type HTMLAttributes, type ReactNode } from "react";
import { refOf } from "../withRef.js";
import { isInert, isTarget, type Target } from "./target.js";
import { raiseToTopLayer } from "./topLayer.js";
import { usePopup } from "./usePopup.js";

export interface TooltipProps extends HTMLAttributes<HTMLElement> {
  /** What the tooltip describes. It keeps its own handlers and ref. */
  target: ReactNode;
  /** The tooltip's content. */
  children: ReactNode;
  /** A heading above the content. */
  title?: string;
  /** Sets the padding, the text size and the greatest width. @default "m" */
  size?: "s" | "m" | "l";
  /** Points at the target. @default true */
  arrow?: boolean;
  /** The target's side to open on. @default "bottom" */
  placement?: Placement;
  /** Adds padding on all sides. @default true */
  bezel?: boolean;
}

/** A short description that shows on hover, focus or tap. Nothing clips it. */
export function Tooltip(props: TooltipProps): ReactNode {
  const { target: given, title, size = "m", arrow = true, bezel = true, ...rest } = props;
  const { placement: side, children, className, style, id: givenId, ...attributes } = rest;
  const [open, setOpen] = useState(false);
  const [arrowElement, setArrowElement] = useState<HTMLElement | null>(null);
  const { context, refs, floatingStyles, placement, middlewareData } = usePopup({
    open,
    onOpenChange: setOpen,
    placement: side,
    outOfFlow: true,
    middleware: [arrowAt({ element: arrowElement, padding: 6 })],
  });
  const { getReferenceProps, getFloatingProps } = useInteractions([
    useHover(context, { delay: { open: 300, close: 100 }, mouseOnly: true, move: false }),
    useFocus(context),
    useDismiss(context),
    { reference: { onPointerUp: (event) => event.pointerType !== "mouse" && setOpen(true) } },
  ]);

  const ownId = useId();
  const id = givenId ?? ownId;
  const target: Target = isTarget(given) ? given : <span>{given}</span>;
  const targetRef = useMergeRefs([refs.setReference, refOf(target)]);
  const tooltipRef = useMergeRefs([raiseToTopLayer, refs.setFloating]);
  const describers = new Set([...(target.props["aria-describedby"]?.split(" ") ?? []), id]);

  return (
    <>
      {cloneElement(target, {
        ...(isInert(target) && { tabIndex: 0 }),
        ...getReferenceProps(target.props),
        ...(open && { "aria-describedby": [...describers].join(" ") }),
        ref: targetRef,
      })}
      {open && (
        <span
          {...getFloatingProps(attributes)}
          ref={tooltipRef}
          id={id}
          role="tooltip"
          className={`ft-popover ft-tooltip ft-root ${className ?? ""}`.trim()}
          style={{ ...floatingStyles, ...style }}
          data-inverse
          data-size={size}
          data-bezel={bezel || undefined}
          data-placement={placement}
        >
          {title && <strong className="ft-tooltip-title">{title}</strong>}
          {children}
          {arrow && (
            <span
              ref={setArrowElement}
              className="ft-tooltip-arrow"
              style={{ left: middlewareData.arrow?.x, top: middlewareData.arrow?.y }}
            />
          )}
        </span>
      )}
    </>
  );
}
