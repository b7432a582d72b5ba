"use client";

import { MarkdownInput } from "../../fields/inputs/MarkdownInput.js";
import { TextWidget } from "./inputs/TextWidget.js";
import type { TypeInput } from "./WidgetProps.js";

export const markdown: TypeInput = {
  draw: (control, context) => (
    <TextWidget control={control} context={context} Area={MarkdownInput} />
  ),
};
