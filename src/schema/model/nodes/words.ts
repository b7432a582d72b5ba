/** A key as a label: `firstName` and `first_name` give "First name". Other keys stay as they are. */
export function toWords(key: string): string {
  if (!/^\p{L}[\p{L}\p{N}]*([_-][\p{L}\p{N}]+)*$/u.test(key)) return key;
  const words = key
    .replace(/(\p{Ll}|\p{N})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1 $2")
    .split(/[ _-]/)
    .map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()))
    .map((word) => (/^(id|url|uri|api|sku|vat|iban)$/.test(word) ? word.toUpperCase() : word));
  return words.join(" ").replace(/^./u, (first) => first.toUpperCase());
}
