import type { ComponentPropsWithoutRef, ReactNode } from "react";
import { styled } from "@/lib/styled";

const Frame = styled(
  "div",
  "relative grid gap-y-0.5 rounded-lg border bg-card px-4 py-3 text-sm text-card-foreground",
  "has-[>svg]:ps-11 [&>svg]:absolute [&>svg]:start-4 [&>svg]:top-3.5 [&>svg]:size-4",
  "data-[variant=destructive]:text-destructive data-[variant=destructive]:*:text-current",
);

interface AlertProps extends ComponentPropsWithoutRef<"div"> {
  /** @default "default" */
  variant?: "default" | "destructive";
}

export function Alert({ variant, ...props }: AlertProps): ReactNode {
  return <Frame role="alert" data-variant={variant} {...props} />;
}

export const AlertTitle = styled("div", "font-medium");
export const AlertDescription = styled("div", "text-muted-foreground");
