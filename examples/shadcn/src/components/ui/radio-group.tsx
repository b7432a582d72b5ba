import { RadioGroup as Radix } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { box } from "@/lib/looks";
import { styled } from "@/lib/styled";

export const RadioGroup = styled(Radix.Root, "grid gap-3");

const Circle = styled(Radix.Item, box, "grid size-4 flex-none place-content-center rounded-full");

export function RadioGroupItem(props: ComponentProps<typeof Circle>): ReactNode {
  return (
    <Circle {...props}>
      <Radix.Indicator className="rounded-full border-4 border-primary" />
    </Circle>
  );
}
