"use client";

import { MaskedInput } from "../../fields/inputs/MaskedInput.js";
import { TextInput } from "../../fields/inputs/TextInput.js";
import { textProps } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const masked: TypeInput = {
  draw: (control, context) => {
    const { mask } = context.node.hints;
    const props = textProps(control, context);
    return mask ? <MaskedInput {...props} mask={mask} /> : <TextInput {...props} />;
  },
};
