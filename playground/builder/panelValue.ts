import { isObject, isSame, listOf, valueAt, type JsonObject } from "../sources/values.js";
import { typeOf } from "./fieldTypes.js";
import { hasLabelledOptions, valueTypeOf, wordsOf } from "./panelSchema.js";

/** What the panel's form shows for a field. */
export function toPanel(field: JsonObject): JsonObject {
  const shown = wordsOf(field).filter((word) => field[word] !== undefined);
  const value: JsonObject = Object.fromEntries(shown.map((word) => [word, field[word]]));
  value.type ??= typeOf(field).name;
  if (value.options && hasLabelledOptions(field)) {
    value.options = listOf(field.options).map((one) =>
      isObject(one) ? one : { label: one, value: one },
    );
  }
  return value;
}

/** A setting that is empty or off is not written. */
function unlessBlank(value: unknown): unknown {
  return value === "" || value === false || value === null ? undefined : value;
}

function readOptions(rows: unknown): unknown[] {
  return listOf(rows).flatMap((row) => {
    if (!isObject(row)) return unlessBlank(row) ?? [];
    const label = unlessBlank(row.label) ?? unlessBlank(row.value);
    if (label === undefined) return [];
    const tone = unlessBlank(row.tone);
    return { label, value: row.value ?? label, ...(tone !== undefined && { tone }) };
  });
}

/** Drops what only the old type used, and adds what the new one needs. */
function retyped(before: JsonObject, after: JsonObject): JsonObject {
  const [old, now] = [typeOf(before), typeOf(after)];
  const holdsSame =
    old.group === now.group && valueTypeOf(typeOf(before)) === valueTypeOf(typeOf(after));
  const isStale = (word: string): boolean =>
    old.words.includes(word) &&
    (!now.words.includes(word) || (!holdsSame && ["default", "min", "max"].includes(word)));
  const kept = Object.fromEntries(Object.entries(after).filter(([word]) => !isStale(word)));
  return { ...kept, ...now.starter, ...kept };
}

/** The field with the panel's changes. Settings that the panel doesn't show stay as they are. */
export function fromPanel(
  field: JsonObject,
  value: unknown,
  takenNames: readonly unknown[],
): JsonObject {
  const shown = toPanel(field);
  const next = { ...field };
  for (const word of wordsOf(field)) {
    const entered = unlessBlank(valueAt(value, [word]));
    if (isSame(entered, unlessBlank(shown[word]))) continue;
    if ((word === "name" || word === "type") && entered === undefined) continue;
    if (word === "name" && takenNames.includes(entered)) continue;
    next[word] = word === "options" ? readOptions(entered) : entered;
  }
  return typeOf(next) === typeOf(field) ? next : retyped(field, next);
}
