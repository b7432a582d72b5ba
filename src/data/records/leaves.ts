import { nameToPath, pathToName, type Path } from "../../base/path.js";
import { fieldAt, fieldsOf } from "../../schema/model/fields.js";
import type { Field, Node } from "../../schema/model/node.js";
import { plainLabel } from "../../schema/model/plainLabel.js";
import { isSecret } from "../../schema/types/traits.js";

/** What one column of a table or a file holds. */
export interface Leaf {
  /** Such as `address.city`. */
  name: string;
  path: Path;
  /** Each field along the path. */
  fields: readonly Field[];
  node: Node;
  /** The field is a secret, or lies inside one. */
  isSecret: boolean;
}

export function isSecretNode(node: Node): boolean {
  return node.kind === "scalar" ? isSecret(node) : node.writeOnly;
}

function leafOf(path: Path, fields: readonly Field[], node: Node): Leaf {
  const isSecret = fields.some((field) => isSecretNode(field.node));
  return { name: pathToName(path), path, fields, node, isSecret };
}

/** The leaf that a column key names: a field of that very name, or else a path. */
export function leafNamed(root: Node, key: string): Leaf | undefined {
  const isField = fieldsOf(root).some((field) => field.key === key);
  const path = isField ? [key] : nameToPath(key);
  const fields = path.flatMap((_, index) => fieldAt(root, path.slice(0, index + 1)) ?? []);
  const last = fields[path.length - 1];
  return last && leafOf(path, fields, last.node);
}

const deepest = 4;

/** Every field, with objects opened up. A list, a map or a recursive object is one leaf. */
export function leavesOf(root: Node, canOpen: (object: Leaf) => boolean = () => true): Leaf[] {
  function collect(holder: Node, above: readonly Field[]): Leaf[] {
    return fieldsOf(holder).flatMap((field) => {
      const { node } = field;
      const fields = [...above, field];
      const isRecursive = node === root || above.some((outer) => outer.node === node);
      const opens = !isRecursive && fields.length < deepest && fieldsOf(node).length > 0;
      const path = fields.map(({ key }) => key);
      const leaf = leafOf(path, fields, node);
      return opens && canOpen(leaf) ? collect(node, fields) : leaf;
    });
  }
  return collect(root, []);
}

/** Each leaf's label. Where two would be the same, the labels above them tell them apart. */
export function labelLeaves(
  leaves: readonly Leaf[],
  translate: (text: string) => string,
): string[] {
  const trails = leaves.map(({ fields }) => fields.map((field) => plainLabel(field, translate)));
  const uses = new Map<string | undefined, number>();
  for (const trail of trails) uses.set(trail.at(-1), (uses.get(trail.at(-1)) ?? 0) + 1);
  return trails.map((trail) =>
    (uses.get(trail.at(-1)) === 1 ? trail.slice(-1) : trail).join(" / "),
  );
}
