import { isPlainObject, setOwn } from "../../../base/objects.js";
import type { ListNode } from "../../../schema/model/node.js";

export interface Member {
  key: string;
  /** Its key in the loaded record, which differs for a renamed map entry. */
  loadedKey: string | number;
  payload: unknown;
}

/** An object of its members, with the keys in the order that they were loaded in and new ones after. */
export function objectContent(
  members: readonly Member[],
  loaded: unknown,
): Record<string, unknown> {
  const content: Record<string, unknown> = {};
  const put = (member: Member | undefined): void => {
    if (member?.payload !== undefined) setOwn(content, member.key, member.payload);
  };
  if (isPlainObject(loaded)) {
    const byLoadedKey = new Map(members.map((member) => [member.loadedKey, member]));
    for (const key of Object.keys(loaded)) put(byLoadedKey.get(key));
  }
  members.forEach(put);
  return content;
}

/** A list of its items. A tuple may end early, but only where nothing follows. */
export function listContent(
  items: readonly unknown[],
  { prefix, minItems }: Pick<ListNode, "prefix" | "minItems">,
): unknown[] {
  const shortest = Math.min(minItems, prefix.length);
  let length = items.length;
  while (length <= prefix.length && length > shortest && items[length - 1] === undefined) length--;
  return items.slice(0, length);
}
