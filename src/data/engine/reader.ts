import { getOwn } from "../../base/objects.js";
import { nameToPath, valueAt, type Path } from "../../base/path.js";

export type Reader = (row: unknown) => unknown;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function keyReader(key: string): Reader {
  // A plain read is the quickest and sees a class's getters, but every object inherits these keys.
  if (key in Object.prototype) return (row) => getOwn(row, key);
  return (row) => (isRecord(row) ? row[key] : undefined);
}

export function pathReader(path: Path): Reader {
  const [first, ...rest] = path;
  if (first === undefined) return () => undefined;
  const readFirst = keyReader(String(first));
  return rest.length === 0 ? readFirst : (row) => valueAt(readFirst(row), rest);
}

/** With no schema to tell, `a.b` is the key of that very name if a row has it, and else a path. */
export function nameReader(name: string): Reader {
  const readKey = keyReader(name);
  const path = nameToPath(name);
  if (path[0] === name) return readKey;
  const readPath = pathReader(path);
  return (row) => readKey(row) ?? readPath(row);
}
