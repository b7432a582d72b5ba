import type { ReactNode } from "react";
import type { Node } from "../../../schema/model/node.js";
import { HelpTip } from "../../../ui/popups/HelpTip.js";
import type { FormEnvironment } from "./context.js";

/** The button beside a label that shows the `tooltip` hint, if there is one. */
export function tooltipOf(
  { hints }: Node,
  label: string,
  { messages, typeContext }: FormEnvironment,
): ReactNode {
  if (!hints.tooltip) return undefined;
  return <HelpTip label={messages.about(label)}>{typeContext.translate(hints.tooltip)}</HelpTip>;
}
