import { Tabs as Radix } from "radix-ui";
import { states } from "@/lib/looks";
import { styled } from "@/lib/styled";

export const Tabs = styled(Radix.Root, "flex flex-col gap-2");
export const TabsList = styled(Radix.List, "flex h-9 w-fit rounded-lg bg-muted p-0.75");
export const TabsContent = styled(Radix.Content, "outline-hidden");

export const TabsTrigger = styled(
  Radix.Trigger,
  states,
  "flex items-center gap-1.5 rounded-md border border-transparent px-2.5",
  "text-sm font-medium whitespace-nowrap text-foreground/70",
  "aria-selected:bg-background aria-selected:text-foreground aria-selected:shadow-sm",
  "dark:aria-selected:border-input dark:aria-selected:bg-input/30",
);
