import { fold } from "../../values/text.js";

export type ValueTest = (value: unknown) => boolean;

const beyondAscii = /[^ -~]/;

/** Tests text for a folded needle. Folding allocates, so plain ASCII is matched as it stands. */
export function textMatcher(needle: string): (text: string) => boolean {
  const escaped = needle.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const hitOrAccent = new RegExp(`${escaped}|${beyondAscii.source}`, "i");
  return (text) => {
    if (!hitOrAccent.test(text)) return false;
    return !beyondAscii.test(text) || fold(text).includes(needle);
  };
}
