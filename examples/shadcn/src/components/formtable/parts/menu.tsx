import type { PartProps } from "formtable";
import { Fragment, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { hangingFrom } from "@/components/formtable/parts/panel";
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from "@/components/ui/dropdown-menu";

export function MenuPart({ anchor, label, groups, onClose }: PartProps["Menu"]): ReactNode {
  // Radix places a menu only by its own trigger, so an empty one is laid over formtable's button.
  const trigger = (
    <DropdownMenuTrigger asChild>
      <span aria-hidden className="pointer-events-none absolute inset-0" />
    </DropdownMenuTrigger>
  );
  return (
    <DropdownMenu open modal={false} onOpenChange={() => onClose()}>
      {createPortal(trigger, anchor)}
      <DropdownMenuContent
        {...hangingFrom(anchor)}
        aria-label={label}
        aria-labelledby={undefined}
        className="w-auto min-w-44"
        loop
      >
        {groups.map((group, index) => (
          <Fragment key={index}>
            {index > 0 && <DropdownMenuSeparator />}
            {group.map((item) => (
              <DropdownMenuItem
                key={item.label}
                disabled={item.isDisabled}
                aria-current={item.isCurrent || undefined}
                className="aria-[current]:font-semibold"
                onClick={item.onSelect}
                // Each item decides whether the menu closes.
                onSelect={(event) => event.preventDefault()}
              >
                {item.label}
              </DropdownMenuItem>
            ))}
          </Fragment>
        ))}
      </DropdownMenuContent>
    </DropdownMenu>
  );
}
