import type { Path } from "../../../base/path.js";
import type { FieldState } from "./FieldState.js";

/** Visits the fields that are on screen, in their order on the page. */
export function forEachField(field: FieldState, visit: (field: FieldState) => void): void {
  visit(field);
  if (field.isLeaf) return;
  for (const child of field.children) forEachField(child, visit);
}

const indexes = new WeakMap<readonly FieldState[], Map<string, FieldState>>();

function childAt({ children }: FieldState, key: string): FieldState | undefined {
  const known = indexes.get(children)?.get(key);
  if (known && String(known.key) === key && !known.synced.keyError) return known;
  const named = children.filter((child) => !child.synced.keyError);
  indexes.set(children, new Map(named.map((child) => [String(child.key), child])));
  return indexes.get(children)?.get(key);
}

/** The field at a path or, failing that, the nearest above it, with the keys that are left over. */
export function findField(root: FieldState, path: Path): [field: FieldState, rest: Path] {
  let field = root;
  for (const [index, key] of path.entries()) {
    const child = childAt(field.inner, String(key));
    if (!child) return [field, path.slice(index)];
    field = child;
  }
  return [field, []];
}

/** The field on screen that react-hook-form knows by this name. */
export function findFieldByName(field: FieldState, name: string): FieldState | undefined {
  if (field.name === name) return field;
  const child = field.inner.children.find(
    (one) => name === one.name || name.startsWith(`${one.name}.`),
  );
  return child && findFieldByName(child, name);
}
