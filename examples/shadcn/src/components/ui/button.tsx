import { cva, type VariantProps } from "class-variance-authority";
import { Slot } from "radix-ui";
import { forwardRef, type ComponentPropsWithoutRef } from "react";
import { box, states } from "@/lib/looks";
import { cn } from "@/lib/utils";

export const buttonVariants = cva(
  [
    states,
    "inline-flex flex-none items-center justify-center gap-2 rounded-md",
    "text-sm font-medium whitespace-nowrap",
  ],
  {
    variants: {
      variant: {
        default: "bg-primary text-primary-foreground hover:bg-primary/85",
        secondary: "bg-secondary text-secondary-foreground hover:bg-secondary/70",
        destructive: "bg-destructive text-background hover:bg-destructive/90",
        outline: [box, "bg-background hover:bg-accent dark:hover:bg-accent"],
        ghost: "hover:bg-accent hover:text-accent-foreground",
        link: "text-primary underline-offset-4 hover:underline",
      },
      size: {
        default: "h-9 px-4",
        sm: "h-8 gap-1.5 px-3",
        lg: "h-10 px-6",
        icon: "size-9",
      },
    },
    defaultVariants: { variant: "default", size: "default" },
  },
);

interface ButtonProps
  extends ComponentPropsWithoutRef<"button">, VariantProps<typeof buttonVariants> {
  /** Gives the look to its one child, such as a link. @default false */
  asChild?: boolean;
}

export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button(props, ref) {
  const { asChild, variant, size, className, ...attributes } = props;
  const look = cn(buttonVariants({ variant, size }), className);
  if (asChild) return <Slot.Root {...attributes} ref={ref} className={look} />;
  return <button {...attributes} ref={ref} className={look} />;
});
