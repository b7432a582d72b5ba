import { wordsOf } from "./names.js";
import type { Operation } from "./operations.js";

/** What an operation does, by its own words. "other" is an action such as cancelling or merging. */
export type Meaning = "create" | "update" | "upsert" | "delete" | "read" | "other";

const verbs: [Meaning, string][] = [
  ["create", "create add insert new register"],
  ["update", "update edit modify change replace rename amend alter overwrite set"],
  ["upsert", "upsert save store"],
  ["delete", "delete remove destroy erase purge drop revoke unregister deregister"],
  ["read", "get list search find query filter fetch retrieve read lookup count"],
  [
    "other",
    "accept acknowledge activate approve archive assign associate attach authenticate calculate " +
      "cancel check clear clone close complete convert copy deactivate decline disable dismiss " +
      "duplicate empty enable evaluate execute expire export flush follow import invoke link lock login " +
      "logout mark merge move pause preview publish refresh regenerate reject renew reorder " +
      "resend reset restart restore resume retry revert rotate run star start stop suspend " +
      "sync test toggle transfer transition trigger unarchive unlock validate verify void",
  ],
];

const meanings = new Map(
  verbs.flatMap(([meaning, words]) => words.split(" ").map((word) => [word, meaning] as const)),
);

/** Also for "updates" and "modifies". */
function meaningOfWord(word: string): Meaning | undefined {
  const stems = [word, word.replace(/s$/, ""), word.replace(/es$/, ""), word.replace(/ies$/, "y")];
  return stems.map((stem) => meanings.get(stem)).find((meaning) => meaning !== undefined);
}

const preamble =
  /^(this|the|endpoint|method|operation|call|api|will|use|used|to|allows?|lets?|you|partial|partially|permanently|fully|beta|deprecated)$/;

/** The meaning of the verb at `index`, which "create or update" and the like make an upsert. */
function meaningAt(words: string[], index: number): Meaning | undefined {
  const first = meaningOfWord(words[index] ?? "");
  if (first !== "create" && first !== "update") return first;
  const following = words.slice(index + 1, index + 7);
  const isJoined = following.some((word, at) => {
    const second = word === "set" || word === "new" ? undefined : meaningOfWord(word);
    const isOpposite = second === (first === "create" ? "update" : "create");
    return isOpposite && (at === 0 || /^(or|and)$/.test(following[at - 1] ?? ""));
  });
  return isJoined ? "upsert" : first;
}

function meaningOfSentence(text: string): Meaning | undefined {
  const words = wordsOf(text.slice(0, 120).replace(/^sets? up/i, "create"));
  return meaningAt(
    words,
    words.findIndex((word) => !preamble.test(word)),
  );
}

/** In an id such as `teams_partial_update` the verb may stand anywhere, and the path's words are nouns. */
function meaningOfId({ id, path }: Operation): Meaning | undefined {
  const nouns = new Set(wordsOf(path).flatMap((word) => [word, word.replace(/s$/, "")]));
  const words = wordsOf(id).filter((word) => !nouns.has(word));
  const found = words.flatMap((word, index) =>
    meanings.has(word) ? [meaningAt(words, index)] : [],
  );
  return found[0];
}

/** Undefined where the document has no English verb for it. */
export function meaningOf(operation: Operation): Meaning | undefined {
  const summary = wordsOf(operation.summary);
  // A summary such as "Test cases" or "Transfer" only names the records.
  const isName = wordsOf(operation.path).some(
    (word) => word.replace(/s$/, "") === summary[0]?.replace(/s$/, ""),
  );
  const bySummary = isName ? undefined : meaningOfSentence(operation.summary);
  const byId = meaningOfId(operation);
  const isEither = new Set([bySummary, byId]);
  if (isEither.has("upsert") && (isEither.has("create") || isEither.has("update"))) return "upsert";
  return bySummary ?? byId ?? meaningOfSentence(operation.description);
}

export function saysList({ summary, id }: Operation): boolean {
  return wordsOf(`${summary} ${id}`).some((word) => /^(lists?|all|index)$/.test(word));
}

/** Whether it says that it works on many records at once. */
export function isBulk({ summary, id, path }: Operation): boolean {
  const nouns = wordsOf(path);
  return wordsOf(`${summary} ${id}`).some(
    (word) =>
      /^(bulk|batch|multiple|many)$/.test(word) && !nouns.some((noun) => noun.startsWith(word)),
  );
}
