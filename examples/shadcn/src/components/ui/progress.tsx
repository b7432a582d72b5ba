import { Progress as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { styled } from "@/lib/styled";

const Track = styled(Radix.Root, "h-2 w-full overflow-hidden rounded-full bg-primary/20");

export function Progress(props: ComponentProps<typeof Track>): ReactNode {
  return (
    <Track {...props}>
      <Radix.Indicator
        className="h-full bg-primary transition-[width]"
        style={{ width: `${props.value ?? 0}%` }}
      />
    </Track>
  );
}
