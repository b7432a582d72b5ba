"use client";

import { useState, type ReactNode } from "react";
import { validationMessages } from "../i18n/en/validation.js";
import { Icon } from "../ui/Icon.js";
import { useMessages } from "../ui/settings.js";
import { isSafeImage } from "../values/addresses.js";

interface PictureProps {
  /** Left out, an empty frame is drawn. */
  address: string | undefined;
  /** Left out, it is "Image". */
  alt?: string;
  className: string;
}

/** An image from an address that users may have written. One that is unsafe or broken is an icon. */
export function Picture({ address, alt, className }: PictureProps): ReactNode {
  const messages = useMessages("validation", validationMessages);
  const [broken, setBroken] = useState<string>();
  if (isSafeImage(address) && address !== broken) {
    // React sets attributes in order, and some browsers start the request as soon as `src` is set.
    return (
      <img
        className={className}
        referrerPolicy="no-referrer"
        loading="lazy"
        alt={alt ?? messages.image}
        src={address}
        onError={() => setBroken(address)}
      />
    );
  }
  const label = address ? messages.brokenImage : undefined;
  return (
    <span className={className} role={label && "img"} title={label} aria-label={label}>
      <Icon name={label ? "eyeOff" : "image"} />
    </span>
  );
}
