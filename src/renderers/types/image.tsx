"use client";

import { ImageInput } from "../../fields/inputs/ImageInput.js";
import { textIn } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

export const image: TypeInput = {
  draw: (control, { node, locale, upload }) => {
    const { accept, maxSize, as } = node.hints;
    return (
      <ImageInput
        {...control}
        {...{ accept, maxSize, locale }}
        value={textIn(control)}
        upload={as === "upload" ? upload : undefined}
        // A table's cell editor has no `upload`, and must not store a data URL in its place.
        addressOnly={as === "upload" && !upload}
      />
    );
  },
};
