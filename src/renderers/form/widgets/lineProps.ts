import type { Hints } from "../../../schema/config/format.js";
import type { ControlProps, WidgetContext } from "./WidgetProps.js";

type Line = Omit<ControlProps, "value"> &
  Pick<Hints, "autoComplete" | "qualifierStart" | "qualifierEnd">;

/** The props of an input that is one line in a box. */
export function lineProps(
  props: ControlProps,
  { node: { hints }, translate }: WidgetContext,
): Line {
  return {
    ...props,
    autoComplete: hints.autoComplete,
    qualifierStart: translate(hints.qualifierStart),
    qualifierEnd: translate(hints.qualifierEnd),
  };
}

export function textProps(
  props: ControlProps,
  context: WidgetContext,
): Line & { value: string | undefined; trimValue: boolean | undefined } {
  const { value } = props;
  return {
    ...lineProps(props, context),
    value: typeof value === "string" ? value : undefined,
    trimValue: context.node.hints.trim,
  };
}

export interface WidgetViewProps {
  control: ControlProps;
  context: WidgetContext;
}
