import { getNodeValue, parse, type Node } from "jsonc-parser";
import { isSame, listOf, valueAt, type JsonObject, type Path } from "../sources/values.js";
import { insertItem, moveItem, nodeAt, removeValue, setValue } from "./editJson.js";
import { namesIn, type FieldEntry } from "./outline.js";

interface Mention {
  /** The list item that goes when the field does. */
  item: Path;
  /** The text that starts with the field's name. */
  place: Path;
  name: string;
}

function itemsAt(text: string, list: Path): Node[] {
  return nodeAt(text, list)?.children ?? [];
}

/** Where the columns and the layout of a field's holder name it. */
function mentionsOf(text: string, { list, name }: Pick<FieldEntry, "list" | "name">): Mention[] {
  const holder = list.slice(0, -1);
  const sections = [...holder, "layout", "sections"];
  const lists = [
    [...holder, "columns"],
    ...itemsAt(text, sections).map((_, index) => [...sections, index, "fields"]),
  ];
  return lists.flatMap((at) =>
    itemsAt(text, at).flatMap((node, index) => {
      const item = [...at, index];
      const key = node.type === "object" ? ["key"] : [];
      const named = String(valueAt(getNodeValue(node), key));
      const isMeant = named === name || named.startsWith(`${name}.`);
      return isMeant ? { item, place: [...item, ...key], name: named } : [];
    }),
  );
}

/** The place of a field in a section of the layout. */
function sectionItemOf(text: string, list: Path, name: unknown): Path | undefined {
  const mentions = mentionsOf(text, { list, name: String(name) });
  return mentions.find(({ item }) => item.at(-2) === "fields")?.item;
}

/** Puts a name into the section of another field, `offset` places after that one. */
function placeBeside(
  text: string,
  list: Path,
  name: unknown,
  other: unknown,
  offset: number,
): string {
  const item = sectionItemOf(text, list, other);
  return item ? insertItem(text, item.slice(0, -1), Number(item.at(-1)) + offset, name) : text;
}

/** Adds a field under a name that is free, to the section of the field before it. */
export function addField(text: string, list: Path, index: number, field: JsonObject): string {
  const names = namesIn(listOf(valueAt(parse(text), list)));
  let name = String(field.name);
  for (let count = 2; names.includes(name); count++) name = `${String(field.name)}${count}`;
  const added = insertItem(text, list, index, { ...field, name });
  return index === 0 ? added : placeBeside(added, list, name, names[index - 1], 1);
}

export function removeField(text: string, entry: FieldEntry): string {
  const unnamed = mentionsOf(text, entry).reduceRight(
    (rest, { item }) => removeValue(rest, item),
    text,
  );
  return removeValue(unnamed, entry.path);
}

/** A layout has an order of its own, so there the field goes beside the one whose place it took. */
export function moveField(text: string, entry: FieldEntry, to: number): string {
  const { list, index, name, siblings } = entry;
  if (to === index || to < 0 || to >= siblings.length) return text;
  const moved = moveItem(text, list, index, to);
  const other = namesIn(siblings)[to];
  const own = sectionItemOf(moved, list, name);
  if (!own || !sectionItemOf(moved, list, other)) return moved;
  return placeBeside(removeValue(moved, own), list, name, other, to > index ? 1 : 0);
}

export function changeField(text: string, entry: FieldEntry, next: JsonObject): string {
  const { field, path, name } = entry;
  let result = text;
  for (const word of new Set([...Object.keys(next), ...Object.keys(field)])) {
    if (!isSame(field[word], next[word])) result = setValue(result, [...path, word], next[word]);
  }
  if (typeof next.name !== "string" || next.name === name) return result;
  for (const mention of mentionsOf(result, entry)) {
    result = setValue(result, mention.place, next.name + mention.name.slice(name.length));
  }
  return result;
}
