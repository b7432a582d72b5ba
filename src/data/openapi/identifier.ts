import type { Json } from "./document.js";
import { isSameNoun, singular, squash, wordsOf } from "./names.js";
import type { Parameter } from "./operations.js";
import { fieldIn, fieldsIn, flatten, hasType, isRecordSchema } from "./shapes.js";

/** The key of the position that stands in for an id, in records that carry none. */
export const positionKey = "_position";

function firstKey(keys: string[], names: string[]): string | undefined {
  return names.flatMap((wanted) => keys.filter((key) => squash(key) === wanted))[0];
}

/** The field that a path's parameter names. */
export function namedIdentifier(
  keys: string[],
  noun: string,
  parameter: string | undefined,
): string | undefined {
  const own = squash(singular(noun));
  const named =
    parameter === undefined ? [] : [squash(parameter), squash(parameter).replace(own, "")];
  // A path that takes a slug or a user name would not find a record by its `id`.
  const takesId = parameter === undefined || /(id|pk|key)$/i.test(parameter);
  return firstKey(keys, [...named, ...(takesId ? ["id", `${own}id`, "uuid", "pk"] : [])]);
}

/** The field that a parameter most likely takes, where none has its name. */
export function guessIdentifier(
  document: Json,
  record: Json,
  noun: string,
  parameter: Pick<Parameter, "name" | "schema"> | undefined,
): string | undefined {
  const wantsNumber = hasType(flatten(document, parameter?.schema), "integer", "number");
  const keys = Object.keys(fieldsIn(document, record)).filter((key) =>
    hasType(
      fieldIn(document, record, key),
      "integer",
      "number",
      ...(wantsNumber ? [] : ["string"]),
    ),
  );
  const words = wordsOf(parameter?.name ?? "id");
  const last = words.at(-1) ?? "";
  const own = wordsOf(singular(noun));
  const prefixes = ["", own.join(""), own.at(-1) ?? ""];
  const prefixed = (names: string[]): string[] =>
    names.flatMap((name) => prefixes.map((prefix) => prefix + name));
  const ids = prefixed(["id", "uuid", "guid", "sid", "gid", "uid", "identifier"]);
  // `projectIdOrKey` takes either.
  const endings = words.filter(
    (_, index) => index === words.length - 1 || words[index + 1] === "or",
  );
  const byEnding = firstKey(keys, prefixed(endings));
  if (byEnding !== undefined) return byEnding;
  if (words[0] === "id" || /^(id|uuid|guid|pk|identifier)$/.test(last))
    return firstKey(keys, [...ids, `id${own.join("")}`]);
  if (!isSameNoun(last, own.at(-1) ?? "") && !squash(noun).startsWith(last)) return undefined;
  // `/users/{user}` takes an id of the parameter's own type, or else a name.
  const id = firstKey(keys, ids);
  const isText = id !== undefined && hasType(fieldIn(document, record, id), "string");
  if (isText || wantsNumber) return id;
  return firstKey(keys, ["slug", "login", "username", "key", "code", "name"]) ?? id;
}

/** Whether a parameter such as `user_id` is the id of something that the record holds, and not its own. */
export function namesAnother(
  document: Json,
  record: Json,
  noun: string,
  parameter: string,
): boolean {
  const other = /^(.+?)[-_]?id$/i.exec(parameter)?.[1];
  if (other === undefined || isSameNoun(other, noun)) return false;
  const keys = Object.keys(fieldsIn(document, record));
  if (firstKey(keys, [squash(parameter)]) !== undefined) return false;
  const held = firstKey(keys, [squash(other)]);
  if (held === undefined) return false;
  const schema = fieldIn(document, record, held);
  return isRecordSchema(schema) || hasType(schema, "integer");
}
