type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type Tail<Text> = Text extends `${string}${infer Rest}` ? Rest : "";

type Slips<
  Before extends string,
  Rest,
  Found = never,
> = Rest extends `${infer A}${infer B}${infer After}`
  ? Slips<
      `${Before}${A}`,
      `${B}${After}`,
      | Found
      | (A extends Digit
          ? never
          : `${Before}${B}${A}${After}` | `${Before}${B}${After}` | `${Before}${A}${A}${B}${After}`)
    >
  : Found;

/**
 * A word with a letter swapped, dropped or doubled. Short words, the first letter, the ending and
 * replaced letters are left alone, since those give real names: "pid", "mail", "tags", "ratio".
 */
type Typos<Word> = Word extends `${infer First}${infer Rest}`
  ? Tail<Tail<Rest>> extends ""
    ? never
    : Exclude<Slips<First, Rest>, Word>
  : never;

/** The one of `Known` that `Word` is a typo of, or never. */
export type Meant<Word, Known> = Known extends string
  ? Word extends Typos<Known>
    ? Known
    : never
  : never;

export type DidYouMean<Word, Known> = [Meant<Word, Known>] extends [never]
  ? ""
  : ` Did you mean '${Meant<Word, Known>}'?`;
