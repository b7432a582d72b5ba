import { DropdownMenu as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { listItem, popup } from "@/lib/looks";
import { styled } from "@/lib/styled";

export const DropdownMenu = Radix.Root;
export const DropdownMenuTrigger = Radix.Trigger;
export const DropdownMenuItem = styled(Radix.Item, listItem);
export const DropdownMenuSeparator = styled(Radix.Separator, "-mx-1 my-1 border-t");

const Content = styled(
  Radix.Content,
  popup,
  "max-h-(--radix-dropdown-menu-content-available-height) min-w-32 overflow-y-auto p-1",
);

export function DropdownMenuContent(props: ComponentProps<typeof Content>): ReactNode {
  return (
    <Radix.Portal>
      <Content sideOffset={4} {...props} />
    </Radix.Portal>
  );
}
