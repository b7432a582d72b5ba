"use client";

import { TagsInput } from "../../fields/inputs/TagsInput.js";
import { TextInput } from "../../fields/inputs/TextInput.js";
import { plainText } from "../../values/text.js";
import { drawText } from "./inputs/drawText.js";
import { listIn } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const tags: TypeInput = {
  draw(control, context) {
    const { node, options, source, params } = context;
    // A schema that allows only a string can't hold a list.
    if (!node.multiple) return drawText(TextInput)(control, context);
    return (
      <TagsInput
        {...control}
        {...{ options, source, params }}
        value={listIn(control)?.map(plainText)}
      />
    );
  },
};
