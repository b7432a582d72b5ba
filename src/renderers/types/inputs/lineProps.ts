import { isList } from "../../../base/objects.js";
import type { Hints } from "../../../schema/sources/config/format.js";
import type { ControlProps, WidgetContext } from "../WidgetProps.js";

type Line = Omit<ControlProps, "value"> &
  Pick<Hints, "autoComplete" | "qualifierStart" | "qualifierEnd">;

/** The props of an input that is one line in a box. */
export function lineProps(props: ControlProps, { node, translate }: WidgetContext): Line {
  const { hints, default: usual } = node;
  // An absent value stands for the default, so an empty input says what that is.
  const isShown = Number.isInteger(usual)
    ? !node.options
    : typeof usual === "string" && node.definition.isPlainText;
  return {
    ...props,
    placeholder: props.placeholder ?? (isShown ? String(usual) : undefined),
    autoComplete: hints.autoComplete,
    qualifierStart: translate(hints.qualifierStart),
    qualifierEnd: translate(hints.qualifierEnd),
  };
}

export function textProps(
  props: ControlProps,
  context: WidgetContext,
): Line & { value: string | undefined; trimValue: boolean | undefined } {
  return {
    ...lineProps(props, context),
    value: textIn(props),
    trimValue: context.node.hints.trim,
  };
}

export interface WidgetViewProps {
  control: ControlProps;
  context: WidgetContext;
}

export function textIn({ value }: ControlProps): string | undefined {
  return typeof value === "string" ? value : undefined;
}

export function numberIn({ value }: ControlProps): number | undefined {
  return typeof value === "number" ? value : undefined;
}

export function listIn({ value }: ControlProps): unknown[] | undefined {
  return isList(value) ? value : undefined;
}
