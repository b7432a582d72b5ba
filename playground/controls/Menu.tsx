import { Popover, type PopoverProps } from "formtable";
import { useState, type KeyboardEvent, type ReactNode } from "react";

interface MenuProps extends Pick<PopoverProps, "target" | "placement"> {
  children: (close: () => void) => ReactNode;
}

const steps: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = steps[event.key];
  const items = Array.from(event.currentTarget.querySelectorAll<HTMLElement>(".menu-item"));
  if (step === undefined || items.length === 0) return;
  event.preventDefault();
  const index = items.findIndex((item) => item === event.target);
  items.at((index + step) % items.length)?.focus();
}

/** A popover that holds its own open state. The arrow keys go through its `MenuItem`s. */
export function Menu({ target, placement = "bottom-start", children }: MenuProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <Popover
      target={target}
      placement={placement}
      open={isOpen}
      onOpenChange={setOpen}
      className="menu"
      outOfFlow
    >
      <div onKeyDown={moveFocus}>{children(() => setOpen(false))}</div>
    </Popover>
  );
}

interface MenuItemProps {
  title: string;
  detail?: string;
  tag?: string;
  onClick: () => void;
}

export function MenuItem({ title, detail, tag, onClick }: MenuItemProps): ReactNode {
  return (
    <button type="button" className="menu-item" onClick={onClick}>
      <span className="menu-title">{title}</span> {tag && <span className="menu-tag">{tag}</span>}{" "}
      {detail && <span className="menu-detail">{detail}</span>}
    </button>
  );
}
