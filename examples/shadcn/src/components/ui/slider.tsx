import { Slider as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { states } from "@/lib/looks";
import { styled } from "@/lib/styled";

const Root = styled(Radix.Root, "relative flex h-4 touch-none items-center select-none");
const Thumb = styled(
  Radix.Thumb,
  states,
  "block size-4 rounded-full border border-primary bg-white shadow-sm",
);

export function Slider({ "aria-label": label, ...props }: ComponentProps<typeof Root>): ReactNode {
  const values = props.value ?? props.defaultValue ?? [0];
  return (
    <Root {...props}>
      <Radix.Track className="relative h-1.5 flex-1 rounded-full bg-muted">
        <Radix.Range className="absolute inset-y-0 rounded-full bg-primary" />
      </Radix.Track>
      {values.map((_, index) => (
        <Thumb key={index} aria-label={label} />
      ))}
    </Root>
  );
}
