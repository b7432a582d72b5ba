import type { ComponentPropsWithoutRef, ReactNode } from "react";
import { cn } from "@/lib/utils";

const variants = {
  default: "bg-primary text-primary-foreground",
  secondary: "bg-secondary text-secondary-foreground",
  destructive: "bg-destructive text-background",
  outline: "border-border text-foreground",
};

const shape =
  "inline-flex rounded-full border border-transparent px-2 py-0.5 text-xs font-medium whitespace-nowrap";

interface BadgeProps extends ComponentPropsWithoutRef<"span"> {
  /** @default "default" */
  variant?: keyof typeof variants;
}

export function Badge({ variant = "default", className, ...props }: BadgeProps): ReactNode {
  return <span {...props} className={cn(shape, variants[variant], className)} />;
}
