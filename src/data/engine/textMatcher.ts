export type ValueTest = (value: unknown) => boolean;

const beyondAscii = /[^ -~]/;

export function foldText(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Tests text for a folded needle. Folding allocates, so plain ASCII is matched as it stands. */
export function textMatcher(needle: string): (text: string) => boolean {
  const escaped = needle.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const hitOrAccent = new RegExp(`${escaped}|${beyondAscii.source}`, "i");
  return (text) => {
    if (!hitOrAccent.test(text)) return false;
    return !beyondAscii.test(text) || foldText(text).includes(needle);
  };
}
