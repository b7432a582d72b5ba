"use client";

import { HeroInput } from "../../fields/inputs/HeroInput.js";
import { textProps } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const hero: TypeInput = {
  draw: (control, context) => {
    const { mask, prefix, pin, align } = context.node.hints;
    return <HeroInput {...textProps(control, context)} {...{ mask, prefix, pin, align }} />;
  },
};
