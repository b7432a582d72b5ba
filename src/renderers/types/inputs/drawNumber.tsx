"use client";

import { MoneyInput } from "../../../fields/inputs/MoneyInput.js";
import type { NumberInput } from "../../../fields/inputs/NumberInput.js";
import type { DrawInput } from "../WidgetProps.js";
import { lineProps, numberIn } from "./lineProps.js";

/** With a `currency` it is a money input, whatever `Plain` is. */
export function drawNumber(Plain: typeof NumberInput): DrawInput {
  return (control, context) => {
    const { node, locale } = context;
    // An iPhone's number keypad has no minus sign.
    const isSigned = typeof node.min === "number" ? node.min < 0 : !node.hints.currency;
    const keypad = isSigned ? ({ inputMode: "text" } as const) : undefined;
    const props = { ...lineProps(control, context), ...keypad, value: numberIn(control), locale };
    if (node.hints.currency) return <MoneyInput {...props} currency={node.hints.currency} />;
    return <Plain {...props} />;
  };
}
