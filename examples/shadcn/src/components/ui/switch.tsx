import { Switch as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { states } from "@/lib/looks";
import { styled } from "@/lib/styled";

const Track = styled(
  Radix.Root,
  states,
  "group flex h-4.5 w-8 flex-none items-center rounded-full border border-transparent shadow-xs",
  "bg-input aria-checked:bg-primary",
);

const Thumb = styled(
  Radix.Thumb,
  "size-4 rounded-full bg-background transition-[margin] dark:bg-foreground",
  "group-aria-checked:ms-3.5 dark:group-aria-checked:bg-primary-foreground",
);

export function Switch(props: ComponentProps<typeof Track>): ReactNode {
  return (
    <Track {...props}>
      <Thumb />
    </Track>
  );
}
