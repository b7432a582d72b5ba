import type { PartProps } from "formtable";
import { useState, type ReactNode } from "react";
import { ButtonPart } from "@/components/formtable/parts/button";
import { IconPart } from "@/components/formtable/parts/icon";
import { Tooltip, TooltipContent, TooltipProvider, TooltipTrigger } from "@/components/ui/tooltip";

export function HelpTipPart({ label, children }: PartProps["HelpTip"]): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <TooltipProvider delayDuration={0}>
      <Tooltip open={isOpen} onOpenChange={setIsOpen}>
        <TooltipTrigger asChild>
          <ButtonPart
            type="button"
            variant="icon"
            size="xs"
            className="-my-1"
            aria-label={label}
            onClick={(event) => {
              // Radix closes a tooltip on a click, which is all that a touch screen has to open it.
              event.preventDefault();
              setIsOpen(true);
            }}
          >
            <IconPart name="info" />
          </ButtonPart>
        </TooltipTrigger>
        <TooltipContent className="max-w-72">{children}</TooltipContent>
      </Tooltip>
    </TooltipProvider>
  );
}
