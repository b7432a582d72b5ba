const stripInvisible = (text: string): string => text.replace(/\p{Cf}/gu, "").trim();

/** An email address as it is pasted: with odd spaces, in full-width letters, or as `Ann <a@b.example>`. */
export function readEmail(text: string): string {
  const plain = stripInvisible(text.normalize("NFKC"));
  const inBrackets = /^[^<>@]*<([^<>]+)>$/.exec(plain)?.[1];
  return (inBrackets?.trim() ?? plain).replace(/^mailto:/i, "");
}

const bareHost = /^(?:[\p{L}\p{N}-]+\.)+\p{L}{2,}(?::\d+)?(?:[/?#]|$)/u;
const notInUri = /[^\w\-.~:/?#@!$&'()*+,;=%]|%(?![\da-f]{2})/giu;

/** A web address as a browser's address bar shows it, written as a URI. Other text stays as it is. */
export function readUrl(text: string): string {
  const plain = stripInvisible(text);
  const whole = bareHost.test(plain) ? `https://${plain}` : plain;
  const [, origin, rest = ""] = /^(https?:\/\/[^/?#\s]+)([^\p{Cs}]*)$/iu.exec(whole) ?? [];
  // A space may be where the address ends and other words begin.
  if (origin === undefined || /\s/.test(rest) || !URL.canParse(origin)) return plain;
  const asciiOrigin = /^\p{ASCII}*$/u.test(origin) ? origin : new URL(origin).href.slice(0, -1);
  return asciiOrigin + rest.replace(notInUri, (character) => encodeURIComponent(character));
}
