import { isSameValue } from "../../../base/equality.js";
import { getOwn, isList, isPlainObject, keysOf } from "../../../base/objects.js";
import { isEmptyValue, isoInstant, plainText } from "../../../data/engine/sortKey.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { toNumber } from "../../../data/providers/remote/rowChecks.js";
import { readKeyFor } from "../../../data/providers/writtenFields.js";
import { isSecretNode } from "../../../data/records/leaves.js";
import { childOf } from "../../../schema/model/children.js";
import type { Node } from "../../../schema/model/node.js";
import { isFile } from "../../../schema/types/traits.js";

function isNothing(value: unknown): boolean {
  return isEmptyValue(value) || (isPlainObject(value) && Object.values(value).every(isNothing));
}

/** Whether a stored value is the sent one, in the server's own spelling and with whatever it adds. */
export function holds(stored: unknown, sent: unknown, node: Node | undefined): boolean {
  if (node && (isSecretNode(node) || isFile(node) || node.readOnly)) return true;
  if (isNothing(sent)) return isNothing(stored);
  if (isList(sent)) {
    if (!isList(stored) || stored.length !== sent.length) return false;
    // A server keeps a set of related records in its own order.
    return sent.every((item, index) => {
      const child = node?.kind === "list" ? childOf(node, index) : node;
      return holds(stored[index], item, child) || stored.some((other) => holds(other, item, child));
    });
  }
  if (isPlainObject(sent)) {
    if (!isPlainObject(stored)) return sent.id !== undefined && holds(stored, sent.id, undefined);
    return Object.entries(sent).every(([key, value]) => {
      const child = node && childOf(node, key);
      return (node !== undefined && !child) || holds(getOwn(stored, key), value, child);
    });
  }
  if (isPlainObject(stored)) return holds(stored.id ?? stored.value, sent, undefined);
  const [storedText, sentText] = [plainText(stored), plainText(sent)];
  if (storedText === sentText || isoInstant(storedText) === isoInstant(sentText)) return true;
  const areTexts = typeof stored === "string" && typeof sent === "string";
  return (
    (!areTexts || sentText.includes(".") || storedText.includes(".")) &&
    toNumber(stored) === toNumber(sent)
  );
}

/** The keys under which the server stored something other than was sent. `root` describes a read. */
export function differingKeys(
  root: Node,
  {
    previous,
    sent,
    stored,
  }: { previous: DataRecord | undefined; sent: DataRecord; stored: DataRecord },
): string[] {
  const isEdited = (key: string): boolean => !isSameValue(getOwn(sent, key), getOwn(previous, key));
  const keys = keysOf(sent, previous ?? {});
  const editedByIds = keys.filter(isEdited).map((key) => readKeyFor(key, keys));
  return keys.filter((key) => {
    const node = childOf(root, key);
    const [value, held] = [getOwn(sent, key), getOwn(stored, key)];
    if (!node || holds(held, value, node)) return false;
    // A server may fill in a new record's blanks, and keep an untouched field up to date.
    if (!previous) return !isNothing(value);
    return isEdited(key) || (isNothing(held) && !editedByIds.includes(key));
  });
}
