import type { PartProps } from "formtable";
import { useMemo, type ReactNode } from "react";
import { returnFocus } from "@/components/formtable/return-focus";
import { Popover, PopoverAnchor, PopoverContent } from "@/components/ui/popover";

/** The props that tie a Radix popup to the button that formtable opened it from. */
export function hangingFrom(anchor: HTMLElement) {
  return {
    align: "start",
    collisionPadding: 8,
    onCloseAutoFocus: (event: Event) => returnFocus(event, anchor),
    // The button closes the popup itself. If Radix did so first, the click would open it again.
    onInteractOutside(event: Event) {
      if (event.target instanceof Node && anchor.contains(event.target)) event.preventDefault();
    },
  } as const;
}

export function PanelPart({ anchor, label, onClose, children }: PartProps["Panel"]): ReactNode {
  const anchorRef = useMemo(() => ({ current: anchor }), [anchor]);
  return (
    <Popover open onOpenChange={() => onClose()}>
      <PopoverAnchor virtualRef={anchorRef} />
      <PopoverContent
        {...hangingFrom(anchor)}
        aria-label={label}
        className="block max-h-(--radix-popover-content-available-height) w-auto max-w-[calc(100vw-1rem)] min-w-44 overflow-y-auto p-1 text-sm dark:scheme-dark"
      >
        {children}
      </PopoverContent>
    </Popover>
  );
}
