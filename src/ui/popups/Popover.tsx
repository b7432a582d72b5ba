"use client";

import { cloneElement, type AriaAttributes, type CSSProperties, type ReactNode } from "react";
import { Button } from "../Button.js";
import { refOf } from "../withRef.js";
import { BasePopover } from "./BasePopover.js";
import { FocusManager } from "./FocusManager.js";
import { isInert, isTarget, type Target } from "./target.js";
import { usePopover, type UsePopoverOptions } from "./usePopover.js";

export interface PopoverProps extends Omit<UsePopoverOptions, "targetRef">, AriaAttributes {
  /** What opens the popover, and names it. It keeps its own handlers and ref. */
  target: ReactNode;
  /** The content, drawn only while it is open. */
  children: ReactNode;
  /** Set on the floating element. */
  id?: string;
  /** Added to the floating element. */
  className?: string;
  /** Set on the floating element. */
  style?: CSSProperties;
}

function buttonAround(content: ReactNode): Target {
  return <Button>{content}</Button>;
}

/** Interactive content that floats beside a target. Its owner holds the `open` state. */
export function Popover(props: PopoverProps): ReactNode {
  const target = isTarget(props.target) ? props.target : buttonAround(props.target);
  const popover = usePopover({ ...props, targetRef: refOf(target) });
  const asButton = isInert(target) ? { role: "button", tabIndex: 0 } : undefined;
  const attributes = Object.entries(props).filter(
    ([name, value]) => value !== undefined && /^(aria-|data-|(id|className|style)$)/.test(name),
  );
  return (
    <>
      {cloneElement(target, popover.getTargetProps({ ...asButton, ...target.props }))}
      {props.open && (
        <FocusManager {...popover.getFocusProps()}>
          <BasePopover {...popover.getPopoverProps(Object.fromEntries(attributes))}>
            {props.children}
          </BasePopover>
        </FocusManager>
      )}
    </>
  );
}
