import * as icons from "country-flag-icons/react/3x2";
import type { ComponentType } from "react";

/** Each country's flag as inline SVG, by ISO code. It needs no font, and no `img-src` in a policy. */
export const flagIcons = new Map<string, ComponentType>(
  Object.entries(icons).flatMap(([iso, icon]) => (typeof icon === "function" ? [[iso, icon]] : [])),
);
