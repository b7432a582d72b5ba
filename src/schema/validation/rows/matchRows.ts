import { cached } from "../../../base/cache.js";
import { isList, isPlainObject } from "../../../base/objects.js";
import { plainText } from "../../../values/text.js";
import { childOf, narrow } from "../../model/children.js";
import type { Node } from "../../model/node.js";

/** A row's declared values by path, in a form that trimming and a change of case leave alone. */
type Content = Map<string, string>;

/** Ends the path of a transformed value, which may have come to equal another row's. */
const transformedMark = "\u0001";

function contentOf(
  declared: Node | undefined,
  value: unknown,
  path = "",
  content: Content = new Map(),
): Content {
  const node = narrow(declared, value);
  if (!node) return content;
  if (node.kind === "scalar") {
    const text = plainText(value).trim().toLowerCase().normalize();
    content.set(node.isTransformed ? path + transformedMark : path, text);
  } else if (isPlainObject(value) || isList(value)) {
    for (const [key, inner] of Object.entries(value))
      contentOf(childOf(node, key), inner, `${path}\0${key}`, content);
  }
  return content;
}

function groupBy<Key>(rows: readonly Content[], keyOf: (row: Content) => Key): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  rows.forEach((row, index) => cached(groups, keyOf(row), () => []).push(index));
  return groups;
}

/** Whether every value that came out at a path also went in, so that nothing seems to have rewritten it. */
function isKept(path: string, input: readonly Content[], output: readonly Content[]): boolean {
  const before = groupBy(input, (row) => row.get(path));
  return output.every((row) => before.get(row.get(path))?.pop() !== undefined);
}

/** The index of the input row that each output row is, by its content. Undefined where that leaves doubt. */
export function matchRows(
  list: Node,
  input: readonly unknown[],
  output: readonly unknown[],
): (number | undefined)[] {
  const read = (row: unknown, index: number): Content => contentOf(childOf(list, index), row);
  const before = input.map(read);
  const after = output.map(read);
  const paths = [...new Set(before.flatMap((row) => [...row.keys()]))];
  const kept = paths.filter(
    (path) => !path.endsWith(transformedMark) && isKept(path, before, after),
  );
  const signature = (row: Content): string => JSON.stringify(kept.map((path) => row.get(path)));

  const candidates = groupBy(before, signature);
  const matches: (number | undefined)[] = output.map(() => undefined);
  for (const [key, places] of groupBy(after, signature)) {
    const sources = candidates.get(key) ?? [];
    if (sources.length !== places.length) continue;
    // Rows that are alike in every declared value can take each other's place, and stay in order.
    const texts = sources.map((index) =>
      JSON.stringify(paths.map((path) => before[index]?.get(path))),
    );
    if (new Set(texts).size === 1)
      places.forEach((place, index) => (matches[place] = sources[index]));
  }
  return matches;
}
