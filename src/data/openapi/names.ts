/** The singular of an English noun, as far as its ending tells. */
export function singular(noun: string): string {
  if (/(ss|us|is|news|series)$/i.test(noun)) return noun;
  if (/[^aeiou]ies$/i.test(noun) && !/(movies|cookies)$/i.test(noun))
    return `${noun.slice(0, -3)}y`;
  if (/(ss|x|[^a]ch|sh|stat?us)es$/i.test(noun)) return noun.slice(0, -2);
  return noun.replace(/s$/i, "");
}

/** A name without its case and separators, so that `pet_id` meets `petId`. */
export function squash(name: string): string {
  return name.toLowerCase().replaceAll(/[-_\s]/g, "");
}

/** The words of a name or a sentence, in lower case. */
export function wordsOf(text: string): string[] {
  return text
    .replaceAll(/(?<=[a-z\d])(?=[A-Z])/g, " ")
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter((word) => word !== "");
}

export function isSameNoun(one: string, other: string): boolean {
  return squash(singular(one)) === squash(singular(other));
}
