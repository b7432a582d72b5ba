import { maskPattern, maskPlaceholder } from "../../../values/masks.js";
import { shaped } from "./textRules.js";

export const maskRules = shaped(
  ({ mask }) => (mask === undefined ? undefined : maskPattern(mask)),
  (messages, { mask = "" }) => messages.mask(maskPlaceholder(mask, "•")),
);
