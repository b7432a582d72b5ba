import { getOwn, isEqual, isPlainObject, setOwn } from "../../../values/objects.js";

/** `saved`, with the changes that led from `sent` to `current` made to it too. */
export function reapply(sent: unknown, current: unknown, saved: unknown): unknown {
  if (isEqual(sent, current)) return saved;
  if (!isPlainObject(sent) || !isPlainObject(current) || !isPlainObject(saved)) return current;
  const merged = { ...saved };
  for (const key of new Set([...Object.keys(sent), ...Object.keys(current)])) {
    setOwn(merged, key, reapply(getOwn(sent, key), getOwn(current, key), getOwn(saved, key)));
  }
  return merged;
}
