import { Popover as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { popup } from "@/lib/looks";
import { styled } from "@/lib/styled";

export const Popover = Radix.Root;
export const PopoverAnchor = Radix.Anchor;

const Content = styled(Radix.Content, popup, "w-72 p-4 outline-hidden");

export function PopoverContent(props: ComponentProps<typeof Content>): ReactNode {
  return (
    <Radix.Portal>
      <Content sideOffset={4} {...props} />
    </Radix.Portal>
  );
}
