"use client";

import { useState, type ComponentType, type ReactNode } from "react";
import type { AddressInputProps } from "../../../fields/inputs/props.js";
import { TextareaInput, type TextareaInputProps } from "../../../fields/inputs/TextareaInput.js";
import { isTidied } from "../../../schema/types/shared/textRules.js";
import { textProps, type WidgetViewProps } from "./lineProps.js";
import { withQualifiers } from "./withQualifiers.js";

interface TextWidgetProps extends WidgetViewProps {
  /** The input for text of one line. Without one, it is always a textarea. */
  Line?: ComponentType<AddressInputProps>;
  /** The input for several lines. @default TextareaInput */
  Area?: ComponentType<TextareaInputProps>;
}

/** Text that has line breaks gets a textarea, and keeps the kind of break that it came with. */
export function TextWidget({
  control,
  context,
  Line,
  Area = TextareaInput,
}: TextWidgetProps): ReactNode {
  const props = textProps(control, context);
  const found = /\r\n|\r|\n/.exec(props.value ?? "")?.[0];
  const [lineBreak, setLineBreak] = useState(found);
  if (found && !lineBreak) setLineBreak(found);
  if (Line && !lineBreak && !found) return <Line {...props} tidyValue={isTidied(context.node)} />;

  // A textarea reports every break as "\n".
  const shown = props.value?.replace(/\r\n?/g, "\n");
  const restore = (text: string | null | undefined): unknown =>
    text === shown ? control.value : text?.replaceAll("\n", lineBreak ?? "\n");
  return withQualifiers(
    context,
    <Area
      {...props}
      value={shown}
      extent={context.node.hints.extent}
      resizeHorizontal={false}
      onChanging={(text) => control.onChanging(restore(text))}
    />,
  );
}
