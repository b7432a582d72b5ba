"use client";

import { RangeInput } from "../../fields/inputs/RangeInput.js";
import { rangeOf } from "../../schema/types/range.js";
import { numberIn } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const range: TypeInput = {
  draw: (control, { node, locale }) => {
    const [min, max] = rangeOf(node);
    return (
      <RangeInput
        {...control}
        placeholder={control.placeholder ?? "–"}
        value={numberIn(control)}
        {...{ min, max, locale }}
        step={node.step}
      />
    );
  },
};
