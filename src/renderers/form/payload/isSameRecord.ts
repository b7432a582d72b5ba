import { isEqual } from "../../../base/equality.js";
import { getOwn, isPlainObject } from "../../../base/objects.js";
import { isEmpty } from "../../../schema/expressions/functions.js";
import { fold, plainText } from "../../../values/text.js";

export const isIdKey = (key: string): boolean => /^_?(id|uuid|guid|pk)$/i.test(key);

/** Keys that a server changes with every save. */
const revisionKey = /version|^_?(v|rev|revision)$|etag|updated|modified/i;

const isScalar = (value: unknown): boolean => value !== undefined && typeof value !== "object";

/** Servers trim text, change its case, and send numbers back as text. */
const comparable = (value: unknown): string => fold(plainText(value).trim());

/**
 * Whether `received` is the record that was `sent`, as its server saved it. Ids decide. A record
 * that has none, as a new one, must come back with the texts, numbers and booleans that were sent.
 */
export function isSameRecord(sent: unknown, received: unknown, identifier?: string): boolean {
  if (!isPlainObject(sent) || !isPlainObject(received)) return isEqual(sent, received);
  const keys = Object.keys(sent).filter((key) => !isEmpty(sent[key]));
  const ids = keys.filter((key) => (identifier === undefined ? isIdKey(key) : key === identifier));
  if (ids.length > 0)
    return ids.every((key) => plainText(sent[key]) === plainText(getOwn(received, key)));
  // A secret is sent and never comes back, so a key that is missing proves nothing.
  const shared = keys.filter(
    (key) => isScalar(sent[key]) && Object.hasOwn(received, key) && !revisionKey.test(key),
  );
  if (shared.length === 0) return !keys.some((key) => isScalar(sent[key]));
  return shared.every((key) => comparable(sent[key]) === comparable(received[key]));
}
