"use client";

import { useCallback, useState, type ReactNode } from "react";
import { Icon } from "../../../ui/Icon.js";
import type { FileItem } from "./items.js";

/** A preview of a picked image or a data URL. Remote URLs are never fetched. */
export function Thumbnail({ file, value }: Pick<FileItem, "file" | "value">): ReactNode {
  const dataUrl = typeof value === "string" && value.startsWith("data:image/") ? value : undefined;
  const image = file?.type.startsWith("image/") ? file : undefined;
  const [broken, setBroken] = useState<unknown>();
  const source = image ?? dataUrl;

  const showFile = useCallback(
    (element: HTMLImageElement) => {
      if (!image || !("createObjectURL" in URL)) return undefined;
      const url = URL.createObjectURL(image);
      element.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [image],
  );

  return (
    <span className="ft-thumbnail">
      {source && source !== broken ? (
        <img
          ref={image && showFile}
          src={image ? undefined : dataUrl}
          alt=""
          onError={() => setBroken(source)}
        />
      ) : (
        <Icon name="file" />
      )}
    </span>
  );
}
