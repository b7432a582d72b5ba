import { Check } from "lucide-react";
import { Checkbox as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { box } from "@/lib/looks";
import { styled } from "@/lib/styled";

const Root = styled(
  Radix.Root,
  box,
  "grid size-4 flex-none place-content-center rounded-[4px] aria-checked:border-primary",
  "aria-checked:bg-primary aria-checked:text-primary-foreground dark:aria-checked:bg-primary",
);

export function Checkbox(props: ComponentProps<typeof Root>): ReactNode {
  return (
    <Root {...props}>
      <Radix.Indicator>
        <Check className="size-3.5" />
      </Radix.Indicator>
    </Root>
  );
}
