import { defaultComponents, type PartProps } from "formtable";
import { forwardRef } from "react";
import { buttonLook } from "@/components/formtable/parts/button";
import { Button } from "@/components/ui/button";
import { cn } from "@/lib/utils";

const navigation =
  "justify-start font-normal aria-[current]:bg-foreground/7 aria-[current]:font-medium";

export const LinkPart = forwardRef<HTMLAnchorElement, PartProps["Link"]>(
  function LinkPart(props, ref) {
    const { variant = "text", size, className, ...attributes } = props;
    if (variant === "text" || variant === "plain") {
      return <defaultComponents.Link {...props} ref={ref} />;
    }
    const isNav = variant === "nav";
    const look = isNav ? buttonLook("quiet", "s") : buttonLook(variant, size);
    return (
      <Button asChild {...look} className={cn(look.className, isNav && navigation, className)}>
        <a {...attributes} ref={ref} />
      </Button>
    );
  },
);
