"use client";

import { RangeInput } from "../../fields/inputs/RangeInput.js";
import { rangeOf, smoothnessOf } from "../../schema/types/range.js";
import { settingsOf } from "../../schema/types/settings.js";
import { numberIn } from "./inputs/lineProps.js";
import { withQualifiers } from "./inputs/withQualifiers.js";
import type { TypeInput } from "./WidgetProps.js";

export const range: TypeInput = {
  draw: (control, context) => {
    const { node, locale } = context;
    const [min, max] = rangeOf(node);
    return withQualifiers(
      context,
      <RangeInput
        smoothnessIndex={smoothnessOf(settingsOf(node))}
        {...control}
        placeholder={control.placeholder ?? "–"}
        value={numberIn(control)}
        {...{ min, max, locale }}
        step={node.step}
      />,
    );
  },
};
