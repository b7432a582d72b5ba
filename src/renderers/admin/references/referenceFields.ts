import { getOwn, isList } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import { fieldsOf } from "../../../schema/model/fields.js";
import type { Field, Node } from "../../../schema/model/node.js";
import { isReference } from "../../../schema/types/traits.js";

export interface ReferenceField {
  /** The keys that lead to it. Lists on the way have no step of their own. */
  path: readonly string[];
  fields: readonly Field[];
  /** The name of the resource that it refers to. */
  target: string;
  /** It sits in the items of a list, as a line's product does. */
  isInList: boolean;
}

type Place = Omit<ReferenceField, "target">;

function collect(node: Node, place: Place, above: readonly Node[]): ReferenceField[] {
  if (above.includes(node) || above.length > 4) return [];
  if (node.kind === "scalar") {
    const target = node.hints.resource;
    return isReference(node) && target !== undefined ? [{ ...place, target }] : [];
  }
  if (node.kind === "list") {
    return node.item ? collect(node.item, { ...place, isInList: true }, [...above, node]) : [];
  }
  return fieldsOf(node).flatMap((field) => {
    const inner = { ...place, path: [...place.path, field.key], fields: [...place.fields, field] };
    return collect(field.node, inner, [...above, node]);
  });
}

export function referenceFields(root: Node): ReferenceField[] {
  return collect(root, { path: [], fields: [], isInList: false }, []);
}

/** What a record holds along such a path, in every item of each list on the way. */
export function valuesAlong(
  value: unknown,
  keys: readonly string[],
  path: Path = [],
): { path: Path; value: unknown }[] {
  if (isList(value))
    return value.flatMap((item, index) => valuesAlong(item, keys, [...path, index]));
  const [key, ...rest] = keys;
  return key === undefined
    ? [{ path, value }]
    : valuesAlong(getOwn(value, key), rest, [...path, key]);
}
