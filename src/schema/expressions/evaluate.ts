import { getOwn, isList } from "../../base/objects.js";
import type { Path } from "../../base/path.js";
import { parseExpression } from "./parse.js";

/** An object whose keys an expression may name, and the objects around it. Lists don't count. */
export interface Scope<Value = unknown> {
  readonly value: Value;
  readonly parent: Scope<Value> | undefined;
}

/** Follows a name's leading `$root`, `$parent` and `$this`, and gives the keys that remain. */
export function climb<Value>(
  name: Path,
  start: Scope<Value> | undefined,
): [Scope<Value> | undefined, Path] {
  let scope = start;
  let used = 0;
  if (name[0] === "$this") return [scope, name.slice(1)];
  if (name[0] === "$root") {
    while (scope?.parent) scope = scope.parent;
    return [scope, name.slice(1)];
  }
  for (; name[used] === "$parent"; used++) scope = scope?.parent;
  return [scope, name.slice(used)];
}

/** False if an expression or a name surely reads nothing outside the nearest object. */
export function mayLeaveScope(source: string): boolean {
  return source.includes("$root") || source.includes("$parent");
}

/** A key of a list is that key of each item, so `lines.amount` is a list of amounts. */
function step(value: unknown, key: string | number): unknown {
  if (isList(value) && typeof key === "string") return value.flatMap((item) => step(item, key));
  return getOwn(value, key);
}

export function readName(name: Path, start: Scope | undefined): unknown {
  const [scope, keys] = climb(name, start);
  return keys.reduce(step, scope?.value);
}

export function evaluate(source: string, scope: Scope | undefined, timezone: string): unknown {
  const { names, run } = parseExpression(source);
  return run(
    names.map((name) => readName(name, scope)),
    timezone,
  );
}
