import type { KeyboardEvent } from "react";

/** True for a key that belongs to an IME. Safari ends the composition first, and sends code 229. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === 229;
}
