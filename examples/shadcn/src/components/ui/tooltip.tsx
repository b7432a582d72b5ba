import { Tooltip as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { styled } from "@/lib/styled";

export const TooltipProvider = Radix.Provider;
export const Tooltip = Radix.Root;
export const TooltipTrigger = Radix.Trigger;

const Content = styled(
  Radix.Content,
  "z-50 rounded-md bg-foreground px-3 py-1.5 text-xs text-background",
);

export function TooltipContent({ children, ...props }: ComponentProps<typeof Content>): ReactNode {
  return (
    <Radix.Portal>
      <Content {...props}>
        {children}
        <Radix.Arrow className="fill-foreground" />
      </Content>
    </Radix.Portal>
  );
}
