import { getOwn, isList, setOwn } from "./objects.js";
import type { Path } from "./path.js";

function inside(holder: unknown, path: Path, value: unknown): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return value;
  if (typeof key === "number") {
    const list = isList(holder) ? [...holder] : [];
    list[key] = inside(list[key], rest, value) ?? null;
    return list;
  }
  const copy = withValue(typeof holder === "object" && holder !== null ? holder : {}, path, value);
  return Object.keys(copy).length === 0 ? undefined : copy;
}

/** A copy with another value at a path. Undefined leaves the key out, and so an object left empty. */
export function withValue<Holder extends object>(
  holder: Holder,
  path: Path,
  value: unknown,
): Holder {
  const [first = "", ...rest] = path;
  const key = String(first);
  const next = inside(getOwn(holder, key), rest, value);
  const change: Record<string, unknown> = {};
  setOwn(change, key, next);
  const copy = { ...holder, ...change };
  if (next === undefined) Reflect.deleteProperty(copy, key);
  return copy;
}
