import type { ComponentType } from "react";

/** `defineFieldType` has checked the props' types. `memo` and `forwardRef` give objects. */
export function isComponent<Props>(value: unknown): value is ComponentType<Props> {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}
