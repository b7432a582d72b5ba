import { Fragment, isValidElement, type HTMLAttributes, type ReactElement, type Ref } from "react";

export type Target = ReactElement<HTMLAttributes<HTMLElement> & { ref?: Ref<HTMLElement> }>;

/** True for a node that can take a ref and handlers. Text and fragments need wrapping. */
export function isTarget(node: unknown): node is Target {
  return isValidElement(node) && node.type !== Fragment;
}

/** True for an element such as a span, which the keyboard can't reach by itself. */
export function isInert({ type }: Target): boolean {
  return typeof type === "string" && !/^(a|button|input|select|summary|textarea)$/.test(type);
}
