"use client";

import { FileInput } from "../../fields/inputs/FileInput.js";
import type { TypeInput } from "./WidgetProps.js";

function refuseUpload(): Promise<never> {
  return Promise.reject(
    new Error('This field has "as": "upload", but the form has no `upload` prop.'),
  );
}

export const file: TypeInput = {
  draw: (control, { node, locale, upload }) => {
    const { accept, maxSize, maxFiles, iconOnly, as } = node.hints;
    return (
      <FileInput
        {...control}
        {...{ accept, maxSize, maxFiles, iconOnly, locale }}
        multiple={node.multiple}
        as={as === "dataUrl" || node.format === "data-url" ? "dataUrl" : "file"}
        upload={as === "upload" ? (upload ?? refuseUpload) : undefined}
      />
    );
  },
};
