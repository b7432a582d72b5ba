import { pathToName } from "../../base/path.js";
import { fieldAt } from "../../schema/model/fields.js";
import type { Node } from "../../schema/model/node.js";
import { fold } from "../../values/text.js";
import { labelLeaves, leafNamed, leavesOf, type Leaf } from "../records/leaves.js";
import { distinctHeaders } from "./file/distinctHeaders.js";

type Translate = (text: string) => string;

/** Null marks a spelling that several fields share, and which so names none. */
type Index = Map<string, Leaf | null>;

const loose = (text: string): string => fold(text.slice(0, 1000)).replace(/[^\p{L}\p{N}]/gu, "");

function indexBy(leaves: readonly Leaf[], spell: (leaf: Leaf, at: number) => string[]): Index {
  const index: Index = new Map();
  leaves.forEach((leaf, at) => {
    for (const spelling of new Set(spell(leaf, at))) {
      if (spelling !== "") index.set(spelling, index.has(spelling) ? null : leaf);
    }
  });
  return index;
}

/** Finds the fields that a file's headings name. */
export class HeaderMatcher {
  readonly leaves: readonly Leaf[];
  readonly labels: readonly string[];
  readonly #root: Node;
  /** From the surest kind of match to the least. */
  readonly #finders: ((header: string) => Leaf | null | undefined)[];

  constructor(root: Node, translate: Translate) {
    this.#root = root;
    const objects: Leaf[] = [];
    this.leaves = leavesOf(root, (object) => {
      objects.push(object);
      return true;
    });
    this.labels = labelLeaves(this.leaves, translate);
    const names = ({ name, path }: Leaf): string[] => [name, path.join(".")];
    const labels = (leaf: Leaf, at: number): string[] => {
      const trail = leaf.fields.map(({ label }) => label);
      const own = (root.hints.columns ?? []).flatMap((column) =>
        typeof column === "object" && column.key === leaf.name ? (column.label ?? []) : [],
      );
      const written = [trail, trail.slice(-1), ...own.map((label) => [label])];
      const both = written.flatMap((parts) => [parts, parts.map(translate)]);
      return [this.labels[at] ?? "", ...both.map((parts) => parts.join(" / "))];
    };

    // An export writes an object whole, under its name, when its columns can't hold its values.
    const exact = [indexBy([...this.leaves, ...objects], names), indexBy(this.leaves, labels)];
    const near = [names, labels].map((spell) =>
      indexBy(this.leaves, (leaf, at) => spell(leaf, at).map(loose)),
    );
    this.#finders = [
      ...exact.map((index) => (header: string) => index.get(header)),
      ...near.map((index) => (header: string) => index.get(loose(header))),
      // A heading under a merged one is "Address / City", and the field may be a plain "City".
      ...near.map(
        (index) => (header: string) => index.get(loose(header.split(" / ").at(-1) ?? "")),
      ),
    ];
  }

  /** A field goes to the heading that matches it best, or else to the first. */
  matchDeclared(headers: readonly string[]): (Leaf | undefined)[] {
    const matched = headers.map((): Leaf | undefined => undefined);
    const taken = new Set<Leaf>();
    for (const find of this.#finders) {
      headers.forEach((header, position) => {
        const leaf = matched[position] ? undefined : find(header);
        if (!leaf || taken.has(leaf)) return;
        matched[position] = leaf;
        taken.add(leaf);
      });
    }
    return matched;
  }

  /** Also takes the exact name of a field that only a condition declares, or of a map's entry. */
  match(headers: readonly string[]): (Leaf | undefined)[] {
    const matched = this.matchDeclared(distinctHeaders(headers));
    const taken = new Set(matched.map((leaf) => leaf?.path[0]));
    return headers.map((header, position) => {
      if (matched[position] || header === "" || taken.has(header)) return matched[position];
      taken.add(header);
      return fieldAt(this.#root, [header]) && leafNamed(this.#root, pathToName([header]));
    });
  }

  readonly count = (cells: readonly string[]): number =>
    this.matchDeclared(cells).filter(Boolean).length;
}
