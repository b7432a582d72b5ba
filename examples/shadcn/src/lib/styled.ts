import {
  createElement,
  forwardRef,
  type ComponentPropsWithRef,
  type ComponentType,
  type ElementType,
} from "react";
import { cn } from "@/lib/utils";

/** A tag or a component with classes of its own, which its `className` adds to or overrides. */
export function styled<Base extends ElementType>(
  base: Base,
  ...look: string[]
): ComponentType<ComponentPropsWithRef<Base>>;
export function styled(base: ElementType, ...look: string[]): ComponentType<object> {
  return forwardRef<unknown, { className?: string }>(function Styled(props, ref) {
    return createElement(base, { ...props, className: cn(look, props.className), ref });
  });
}
