import { Check, ChevronDown } from "lucide-react";
import { Select as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { box, listItem, popup } from "@/lib/looks";
import { styled } from "@/lib/styled";

export const Select = Radix.Root;
export const SelectGroup = Radix.Group;
export const SelectValue = Radix.Value;
export const SelectLabel = styled(Radix.Label, "px-2 py-1.5 text-xs text-muted-foreground");

const Trigger = styled(
  Radix.Trigger,
  box,
  "flex h-9 w-fit items-center justify-between gap-2 rounded-md px-3 text-sm *:first:truncate",
  "data-placeholder:text-muted-foreground data-[size=sm]:h-8",
);

interface SelectTriggerProps extends ComponentProps<typeof Trigger> {
  /** @default "default" */
  size?: "sm" | "default";
}

export function SelectTrigger({ size, children, ...props }: SelectTriggerProps): ReactNode {
  return (
    <Trigger {...props} data-size={size}>
      {children}
      <ChevronDown className="size-4 flex-none text-muted-foreground" />
    </Trigger>
  );
}

const Content = styled(
  Radix.Content,
  popup,
  "max-h-(--radix-select-content-available-height) min-w-(--radix-select-trigger-width)",
);

export function SelectContent({ children, ...props }: ComponentProps<typeof Content>): ReactNode {
  return (
    <Radix.Portal>
      <Content sideOffset={4} {...props}>
        <Radix.Viewport className="p-1">{children}</Radix.Viewport>
      </Content>
    </Radix.Portal>
  );
}

const Item = styled(Radix.Item, listItem, "justify-between");

export function SelectItem({ children, ...props }: ComponentProps<typeof Item>): ReactNode {
  return (
    <Item {...props}>
      <Radix.ItemText>{children}</Radix.ItemText>
      <span className="w-4 flex-none">
        <Radix.ItemIndicator>
          <Check className="size-4" />
        </Radix.ItemIndicator>
      </span>
    </Item>
  );
}
