import { defaultComponents, type PartProps } from "formtable";
import { forwardRef, type ComponentProps } from "react";
import { Button } from "@/components/ui/button";
import { cn } from "@/lib/utils";

type Props = PartProps["Button"];
type Variant = Exclude<Props["variant"], "inline">;
type Look = Pick<ComponentProps<typeof Button>, "variant" | "size" | "className">;

const variants = {
  primary: "default",
  secondary: "outline",
  danger: "destructive",
  quiet: "ghost",
  icon: "ghost",
  link: "link",
} as const;

const iconSizes = { xs: "size-6", s: "size-8", m: "" };

/** The props of a `Button` that stands for one of formtable's. */
export function buttonLook(variant: Variant = "secondary", size: Props["size"] = "m"): Look {
  // formtable keeps most disabled buttons focusable, so they have `aria-disabled` instead.
  const shared = "relative aria-disabled:opacity-50";
  if (variant === "icon") {
    const className = cn(shared, "text-muted-foreground", iconSizes[size]);
    return { variant: variants.icon, size: "icon", className };
  }
  if (variant === "link") {
    return {
      variant: variants.link,
      size: "sm",
      className: cn(shared, "shrink justify-start px-2"),
    };
  }
  return { variant: variants[variant], size: size === "m" ? "default" : "sm", className: shared };
}

export const ButtonPart = forwardRef<HTMLButtonElement, Props>(function ButtonPart(props, ref) {
  const { variant, size, className, ...attributes } = props;
  // This one is inside the box of one of formtable's own inputs, which sizes it.
  if (variant === "inline") return <defaultComponents.Button {...props} ref={ref} />;
  const look = buttonLook(variant, size);
  return <Button {...attributes} {...look} ref={ref} className={cn(look.className, className)} />;
});
