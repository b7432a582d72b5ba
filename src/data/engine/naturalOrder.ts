const wordsOnly = /^[\p{L}\p{M}\p{P}\p{Z}]*$/u;

/** Orders text by locale, with 9 before 10. */
export function naturalOrder(locale: string): (a: string, b: string) => number {
  const numeric = new Intl.Collator(locale, { numeric: true });
  // This one is twice as quick, and agrees with the other unless both texts hold digits.
  const plain = new Intl.Collator(locale);
  // `b` is mostly the same pivot as last time, so it is looked at once.
  let last: string | undefined;
  let collator = numeric;
  return (a, b) => {
    if (b !== last) {
      last = b;
      collator = wordsOnly.test(b) ? plain : numeric;
    }
    return collator.compare(a, b);
  };
}
