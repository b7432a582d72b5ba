import type { ReactNode } from "react";
import { withRef } from "../../ui/withRef.js";

export interface FormInput<Props> {
  (props: Props): ReactNode;
  /** Tells a form that follows the Composable Form Specification to manage this input. */
  isFormInput: boolean;
}

/** Makes an input of a component: it takes a `ref`, and forms recognise it. */
export function formInput<Props extends { ref?: unknown }>(
  draw: (props: Props) => ReactNode,
): FormInput<Props> {
  return Object.assign(withRef(draw), { isFormInput: true });
}
