import { isList, isPlainObject } from "../../../base/objects.js";
import { singular, squash } from "../../../data/openapi/names.js";
import { isId, type DataRecord, type Id } from "../../../data/providers/provider.js";
import { childOf, narrow } from "../../../schema/model/children.js";
import type { Node } from "../../../schema/model/node.js";
import { isReference } from "../../../schema/types/traits.js";
import type { Bound } from "../resources/bind.js";

const identityKey = /^(_?id|uuid|pk)$/;
const labelKey = /^(name|label|title|slug|url)$/;

interface Owner {
  /** What it is called, without case or separators. */
  noun: string;
  id: Id | undefined;
}

function pointsAt(key: string, value: unknown, { noun, id }: Owner): boolean {
  const isNamed = [noun, `${noun}id`, "parentid"].includes(squash(key));
  return isNamed && isId(value) && String(value) === String(id);
}

/** A row with an id and at most a label stands for another record, such as a tag. */
function isOwnRow(row: DataRecord): boolean {
  return Object.keys(row).some((key) => !identityKey.test(key) && !labelKey.test(key));
}

function strip(
  value: unknown,
  node: Node | undefined,
  name: string,
  owner: Owner,
  isRow: boolean,
): unknown {
  const holder = narrow(node, value);
  if (holder?.kind === "scalar") return value;
  const child = (key: string | number): Node | undefined => holder && childOf(holder, key);
  if (isList(value))
    return value.map((item, index) => strip(item, child(index), name, owner, true));
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value);
  const isOwned =
    entries.some(([key, held]) => pointsAt(key, held, owner)) || (isRow && isOwnRow(value));
  const isIdentity = (key: string): boolean => {
    const field = child(key);
    return identityKey.test(key) && !(field && isReference(field));
  };
  const id = entries.find(([key]) => isIdentity(key))?.[1];
  const inner = isOwned && isId(id) ? { noun: squash(singular(name)), id } : owner;
  const kept = entries.filter(
    ([key, held]) => !isOwned || !(isIdentity(key) || pointsAt(key, held, owner)),
  );
  return Object.fromEntries(
    kept.map(([key, held]) => [key, strip(held, child(key), key, inner, false)]),
  );
}

/** A copy's value, without the ids of its own rows, which would move those rows away from the original. */
export function withoutIdentities(
  resource: Bound,
  value: DataRecord,
  id: Id | undefined,
): DataRecord {
  const { root } = resource.createModel().full;
  const owner = { noun: squash(singular(resource.name)), id };
  const entries = Object.entries(value).map(([key, held]) => [
    key,
    strip(held, childOf(root, key), key, owner, false),
  ]);
  return Object.fromEntries(entries);
}
