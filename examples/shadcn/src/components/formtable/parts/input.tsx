import type { PartProps } from "formtable";
import type { ReactNode } from "react";
import { IconPart } from "@/components/formtable/parts/icon";
import { Input } from "@/components/ui/input";
import { cn } from "@/lib/utils";

export function InputPart({ size, icon, className, ...attributes }: PartProps["Input"]): ReactNode {
  // A box with a class name gets its width from that class.
  const look = cn(size === "s" && "h-8", className && size === "s" && "w-auto", className);
  if (!icon) return <Input {...attributes} className={look} />;
  return (
    <span className="relative flex min-w-0 flex-1 items-center">
      <span className="pointer-events-none absolute start-2.5 text-muted-foreground">
        <IconPart name={icon} />
      </span>
      <Input {...attributes} className={cn(look, "ps-8")} />
    </span>
  );
}
