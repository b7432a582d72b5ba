import { isEqual } from "../../base/equality.js";
import { getOwn } from "../../base/objects.js";
import type { Option, Options } from "../../values/options.js";
import { fold, plainText } from "../../values/text.js";

/** An option in a flat list, with a key that no other in the list has. */
export interface Choice extends Option {
  /** Fit for a React key, or for an element's value. */
  key: string;
  /** The heading that it stands under. */
  group?: string;
}

const lists = new WeakMap<Options, Choice[]>();
const folded = new WeakMap<Option, string>();

function keyOf({ id, value }: Option): string {
  if (id !== undefined) return String(id);
  const isPlain = ["string", "number", "boolean"].includes(typeof value);
  return isPlain ? String(value) : "";
}

export function choicesOf(options: Options = []): Choice[] {
  const known = lists.get(options);
  if (known) return known;
  const choices: Choice[] = [];
  // The key "" is reserved for the "nothing chosen" entry.
  const keys = new Set([""]);
  for (const entry of options) {
    const group = "optgroup" in entry ? entry.optgroup : undefined;
    for (const option of "optgroup" in entry ? entry.options : [entry]) {
      let key = keyOf(option);
      while (keys.has(key)) key += `#${choices.length}`;
      keys.add(key);
      choices.push({ ...option, key, group });
    }
  }
  lists.set(options, choices);
  return choices;
}

/** The option that holds a value. Of several that do, the one whose key was picked. */
export function findChoice(
  choices: readonly Choice[],
  value: unknown,
  pickedKey?: string,
): Choice | undefined {
  const holders = choices.filter((choice) => isEqual(choice.value, value));
  return holders.find((choice) => choice.key === pickedKey) ?? holders[0];
}

function describe(value: unknown): string {
  const name = getOwn(value, "label") ?? getOwn(value, "name");
  return typeof name === "string" ? name : plainText(value) || '""';
}

/** An entry for a value that matches no option, so that it is shown and kept. */
export function strayChoice(value: unknown, index = 0): Choice {
  return { key: `#stray${index}`, label: describe(value), value };
}

/** Splits the choices into runs of consecutive ones with the same group. */
export function byGroup<Item extends { group?: string }>(items: readonly Item[]): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && run[0]?.group === item.group) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

function foldedLabel(choice: Choice): string {
  const label = folded.get(choice) ?? fold(choice.label);
  folded.set(choice, label);
  return label;
}

/** The choices whose label holds every word of the search, in any case and with any accents. */
export function searchChoices(choices: Choice[], search: string): Choice[] {
  const words = fold(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return choices;
  return choices.filter((choice) => words.every((word) => foldedLabel(choice).includes(word)));
}

/** The one choice whose whole label is the text, if there is only one. */
export function exactChoice(choices: readonly Choice[], text: string): Choice | undefined {
  const wanted = fold(text.trim());
  const matches = choices.filter((choice) => foldedLabel(choice) === wanted);
  return matches.length === 1 ? matches[0] : undefined;
}
